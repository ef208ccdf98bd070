source.cannot-attach: "cannot attach {name}: {cause}"
source.attachment-not-a-file: it is not a regular file
source.attachment-too-large: it exceeds the limit of {max-attachment-size} MiB
source.attachment-not-pdf: it is not a PDF, whatever its name
source.attachment-leads-out: it is a link that leads out of the tariffs folder
source.two-codes-one-start: the codes {teryt} and {code} name one gmina, but have tariffs from the same day, so each gets a page of its own; keep one code, or correct the date
source.code-differs-from-previous: tariff {id} gives {name} the code {teryt}, not {own}, so this one gets a page of its own and that one's prices stay in force; correct one of the codes
source.yaml-in-content: settings belong in content/site.yaml, and tariffs in the tariffs folder beside content
source.settings-misplaced: move it into the content folder
source.settings-twice: the settings are already in {name}; keep one file
source.sibling-has-errors: this tariff has errors; if it follows {id}, the bill may be wrong; run taryfy check
source.file-not-read: this file is not read; {mend}
source.wrong-extension: save it as plain text, with a name that ends in {extension}
source.no-tariffs-folder: there is no such folder; run taryfy in the site's folder, name that with --source, or start a site with taryfy init
source.no-tariffs: this folder holds no tariffs; add a .yaml file, or draft one with taryfy import
source.tariff-in-subfolder: tariffs lie directly in the tariffs folder
source.one-code-two-names: tariff {id} gives the code {teryt} to {name}, so the two are taken for one gmina; check the code
source.may-be-same-gmina: "{name} could be the same gmina as {list}, but gets a page of its own; add its teryt code"
source.what-an-id-is: an id is the name of a file in the tariffs folder, without .yaml
source.no-such-tariff: there is no tariff {id:quoted}; {hint}
source.id-taken-twice: this file and {path} both give the id {id}; rename or remove one
source.english-without-polish: an English text needs its Polish one, in a file without .en
source.page-taken-twice: this file and {other} would make the same page; rename or remove one
source.address-reserved: the address /{top}/ belongs to the generated pages; give this file or its folder another name
source.same-start: this tariff and {id} both start in {name} on {start}, so neither can end the other; correct a date or remove one
source.cannot-replace: this does not end {id}, which would have to start earlier and share a gmina and a service with it

source.not-a-mapping: expected keys with values here
source.cannot-edit-safely: this file is laid out in a way that cannot be changed safely here; make this change in a text editor
source.no-such-place: there is no place {typed:quoted} in this file
source.cannot-save-file: "cannot save this file: {cause}"

source.english-label: "{label} in English"
source.english-help: Shown on the English pages. Without it they show the Polish.

source.too-many-errors: too many errors; the rest of this file's are not shown
source.no-such-group: there is no group {typed:quoted} under {service}
source.no-groups-for-service: this tariff has no {service} groups
source.subsidy-must-be-gross: the tariff's prices are gross, so its subsidies must be gross too
source.subsidy-dates-reversed: the subsidy ends on {to}, before it starts
source.several-gminas-in-one: "{typed:quoted} would be read as one gmina; list several in brackets, as in [Kolno, Lubomino]"
source.gmina-name-not-latin: a gmina's name needs some Latin letters
source.gmina-listed-twice: gmina {name} is listed twice; namesakes need their own teryt codes
source.bad-teryt: "{typed:quoted} is not a gmina's TERYT code, which has seven digits; the last is its kind: 1 a town, 2 rural, 3 both"
source.no-such-gmina: "{typed:quoted} does not name one of this tariff's gminas; use its name or its teryt code"
source.bad-id: the id {typed:quoted} may have only letters, digits and - _ . /, at most {longest} of them; the printed symbol belongs under label
source.id-used-twice: the id {text} is used twice
source.norm-is-zero: a norm must be above zero
source.garden-price-on-sewage: only a water group can have a garden price
source.last-block-bounded: the last block must have no up_to, so that all use has a price
source.block-bounds-not-rising: up_to must be above {previous}
source.seasons-overlap: this season overlaps an earlier one
source.bad-day-of-year: "{typed:quoted} is not a day of the year; write it like 06-01 (month first) or 1 czerwca"
source.keys-expected: "expected keys with values here, such as \"{name}: ...\""
source.key-repeated: key {name} is repeated; it is already on line {line}
source.allowed-keys: the keys here are {list}
source.hint-quote-comma: inside {{ }, put quotes around a value that contains a comma
source.unknown-key: unknown key {typed:quoted}; {hint}
source.missing: "{value} is missing"
source.keys-exclude-each-other: give {one} or {other}, not both
source.too-many-entries: "{key} has {count} entries; the limit is {limit}"
source.too-many-lines: the text exceeds the limit of {max-markdown-lines} lines
source.links-too-long: with their addresses filled in, the links exceed the limit of {max-link-bytes} MiB
source.lists-too-deep: lists and quotations are nested beyond the limit of {max-markdown-depth} levels
source.too-many-columns: this table has {columns} columns; the limit is {max-table-columns}
source.too-many-cells: the tables exceed the limit of {max-table-cells} cells
source.too-many-escaped-bars: the text exceeds the limit of {max-escaped-pipes} escaped bars
source.paragraph-too-complex: this paragraph is over the limit for one with so many links, emphases or code; divide it with blank lines
source.too-many-marks: the text exceeds the limit of {max-marks} marks of links, emphasis and code
source.bad-count: "{typed:quoted} is not a whole number from {least} to {most}"
source.not-filled-in: this value has not been filled in
source.too-many-digits: "{typed:quoted} has too many digits; the limit is {max-whole-digits} before the decimal mark and {max-fraction-digits} after"
source.ambiguous-comma: "{typed:quoted} is ambiguous: a comma may be a decimal comma or separate two prices; write [2.91, 2.97] or [2,91; 2,97]"
source.not-a-number: "{typed:quoted} is not a number; write it like 3.75 or 3,75"
source.negative: "{text} is negative; no amount here can be"
source.above-limit: "{text} is above the limit of {max}"
source.one-price-or-two: "[{value}] is ambiguous: one price with a decimal comma, or two prices? Write it with a point, or with a space after the comma"
source.prices-not-one-per-period: "{key} lists {count} prices, but the tariff has {periods} periods; list one price per period, or give one for all without brackets"
source.pages-not-one-per-period: "{key} lists {count} pages, but the tariff has {periods} periods; list one page per period, or give one for all"
source.vat-in-percent: "write the VAT rate in percent: 8, not 0.08"
source.bad-base-url: "the site's address cannot contain spaces, quotes, ? or #"
source.password-in-address: remove the password from this address; publishing asks for it
source.bad-email: "{typed:quoted} is not an e-mail address"
source.did-you-mean: did you mean {word}?
source.percent-needs-sewage: a surcharge in percent needs a sewage price
source.key-not-of-method: "a surcharge with method: {method} has no {key}"
source.bad-load-unit: a load is worked out from mg/l, not from {typed:quoted}; convert the limit to mg/l, or give the row as doubtful
source.min-above-limit: min is above limit
source.ambiguous-bounds: "this list is ambiguous: a comma may be a decimal comma or separate two bounds; write [150, 200] or [150.2]"
source.band-bounds-not-rising: this bound must be above {previous}
source.last-band-bounded: the last band has no upper bound, so up_to takes at most {bands}
source.bad-file-name: the file's name becomes an address, so it needs 1 to {max-slug} Latin letters or digits
source.file-empty: the file is empty
source.later-format: this file is in format {version}, but this program reads format {known}; upgrade taryfy
source.bad-attachment-path: "{typed:quoted} must be a PDF inside the tariffs folder, named relative to it"
source.end-outside-term: the last day must lie within the term, {start} to {full-term}
source.vat-out-of-order: list VAT rates from the earliest to the latest
source.vat-not-built-in: the VAT rate before {known} is not built in; give it under vat
source.not-a-single-value: expected a single value here; put quotes around a text that has brackets or a colon
source.text-too-long: this value exceeds the limit of {max-text} characters
source.use-one: "use one of: {list}"
source.not-allowed: "{typed:quoted} is not allowed here; {hint}"
source.impossible-date: "{typed:quoted} is an impossible date: the years {first-year} to {last-year} have no such day"
source.ambiguous-date: the date {typed:quoted} is ambiguous; write it like 2021-08-13 or 13.08.2021
source.not-a-date: "{typed:quoted} is not a date; write it like 2021-08-13 or 13.08.2021"
source.not-a-web-address: "{typed:quoted} is not a web address; it must begin with https:// or http://"

source.cannot-create-file: "cannot create this file: {cause}"

source.not-valid-yaml: this is not valid YAML ({typed}); {hint}
source.hint-quote-star: put quotes around a text that begins with *
source.hint-invisible-character: retype this line, which has an invisible character
source.hint-no-tabs: indent with spaces, not tabs
source.hint-plain-hyphen: begin a list's item with a plain hyphen, -
source.hint-quote-hash: "put quotes around a text that contains #"
source.hint-code-fence: remove the lines with ``` that were copied with the text
source.hint-nesting: the limit on nesting is {max-depth} levels
source.hint-quote-colon: put quotes around a text that contains a colon
source.hint-colon-and-space: a key needs a colon and a space after it
source.hint-indent: this line is probably indented by too many or too few spaces; check its quotes too
source.hint-general: check the indentation, brackets and quotes from this line on
source.second-document: a second document starts here; a file holds one
source.too-many-values: with its aliases expanded, the file exceeds the limit of {max-values} values
source.too-large-expanded: with its aliases expanded, the file exceeds the limit of {max-bytes} MiB
source.nested-too-deep: nesting exceeds the limit of {max-depth} levels

source.not-a-plain-file: this is not a regular file
source.file-too-large: "the file is too large: the limit is {limit} MiB"
source.mixed-encodings: the file is UTF-8, but this line is in another encoding; retype its Polish letters
source.not-a-text-file: this is not a text file
