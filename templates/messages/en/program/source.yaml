source.cannot-attach: "cannot attach {name}: {cause}"
source.not-regular-file: it is not a regular file
source.exceeds-limit-mib: it exceeds the limit of {max-attachment-size} MiB
source.not-pdf-whatever-name: it is not a PDF, whatever its name
source.link-leads-out-tariffs-folder: it is a link that leads out of the tariffs folder
source.codes-name-one-gmina-tariffs: the codes {teryt} and {code} name one gmina, but have tariffs from the same day, so each gets a page of its own; keep one code, or correct the date
source.tariff-gives-code-not-one: tariff {id} gives {name} the code {teryt}, not {teryt2}, so this one gets a page of its own and that one's prices stay in force; correct one of the codes
source.settings-belong-content-site-yaml: settings belong in content/site.yaml, and tariffs in the tariffs folder beside content
source.move-into-content-folder: move it into the content folder
source.settings-already-keep-one-file: the settings are already in {name}; keep one file
source.tariff-errors-if-follows-bill: this tariff has errors; if it follows {id}, the bill may be wrong; run taryfy check
source.file-not-read: this file is not read; {mend}
source.save-plain-text-name-ends: save it as plain text, with a name that ends in {extension}
source.no-such-folder-run-taryfy: there is no such folder; run taryfy in the site's folder, name that with --source, or start a site with taryfy init
source.folder-holds-no-tariffs-add: this folder holds no tariffs; add a .yaml file, or draft one with taryfy import
source.tariffs-lie-directly-tariffs-folder: tariffs lie directly in the tariffs folder
source.tariff-gives-code-two-taken: tariff {id} gives the code {teryt} to {name}, so the two are taken for one gmina; check the code
source.could-same-gmina-gets-page: "{name} could be the same gmina as {list}, but gets a page of its own; add its teryt code"
source.id-name-file-tariffs-folder: an id is the name of a file in the tariffs folder, without .yaml
source.no-tariff: there is no tariff {id:quoted}; {hint}
source.file-both-give-id-rename: this file and {path} both give the id {id}; rename or remove one
source.english-text-needs-polish-one: an English text needs its Polish one, in a file without .en
source.file-would-make-same-page: this file and {other} would make the same page; rename or remove one
source.address-belongs-generated-pages-give: the address /{top}/ belongs to the generated pages; give this file or its folder another name
source.tariff-both-start-neither-can: this tariff and {id} both start in {name} on {start}, so neither can end the other; correct a date or remove one
source.does-not-end-would-start: this does not end {id}, which would have to start earlier and share a gmina and a service with it

source.expected-keys-values: expected keys with values here
source.file-laid-out-way-cannot: this file is laid out in a way that cannot be changed safely here; make this change in a text editor
source.no-place-file: there is no place {clip:quoted} in this file
source.cannot-save-file: "cannot save this file: {cause}"

source.english: "{label} in English"
source.shown-english-pages-without-they: Shown on the English pages. Without it they show the Polish.

source.too-many-errors-rest-files: too many errors; the rest of this file's are not shown
source.no-group-under: there is no group {clip:quoted} under {service}
source.tariff-no-groups: this tariff has no {service} groups
source.tariffs-prices-gross-subsidies-must: the tariff's prices are gross, so its subsidies must be gross too
source.subsidy-ends-before-starts: the subsidy ends on {to}, before it starts
source.would-read-one-gmina-list: "{clip:quoted} would be read as one gmina; list several in brackets, as in [Kolno, Lubomino]"
source.gminas-name-needs-some-latin: a gmina's name needs some Latin letters
source.gmina-listed-twice-namesakes-need: gmina {name} is listed twice; namesakes need their own teryt codes
source.not-gminas-teryt-code-seven: "{clip:quoted} is not a gmina's TERYT code, which has seven digits; the last is its kind: 1 a town, 2 rural, 3 both"
source.does-not-name-one-tariffs: "{clip:quoted} does not name one of this tariff's gminas; use its name or its teryt code"
source.id-may-only-letters-digits: the id {clip:quoted} may have only letters, digits and - _ . /, at most {longest} of them; the printed symbol belongs under label
source.id-used-twice: the id {text} is used twice
source.norm-must-above-zero: a norm must be above zero
source.only-water-group-can-garden: only a water group can have a garden price
source.last-block-must-no-up-to: the last block must have no up_to, so that all use has a price
source.up-to-must-above: up_to must be above {previous}
source.season-overlaps-earlier-one: this season overlaps an earlier one
source.not-day-year-write-like: "{clip:quoted} is not a day of the year; write it like 06-01 (month first) or 1 czerwca"
source.expected-keys-values-such: "expected keys with values here, such as \"{name}: ...\""
source.key-repeated-already-line: key {name} is repeated; it is already on line {line}
source.keys: the keys here are {list}
source.inside-put-quotes-around-value: inside {{ }, put quotes around a value that contains a comma
source.unknown-key: unknown key {clip:quoted}; {hint}
source.missing: "{value} is missing"
source.give-not-both: give {one} or {other}, not both
source.entries-limit: "{key} has {count} entries; the limit is {limit}"
source.text-exceeds-limit-lines: the text exceeds the limit of {max-markdown-lines} lines
source.their-addresses-filled-links-exceed: with their addresses filled in, the links exceed the limit of {max-link-bytes} MiB
source.lists-quotations-nested-beyond-limit: lists and quotations are nested beyond the limit of {max-markdown-depth} levels
source.table-columns-limit: this table has {columns} columns; the limit is {max-table-columns}
source.tables-exceed-limit-cells: the tables exceed the limit of {max-table-cells} cells
source.text-exceeds-limit-escaped-bars: the text exceeds the limit of {max-escaped-pipes} escaped bars
source.paragraph-over-limit-one-many: this paragraph is over the limit for one with so many links, emphases or code; divide it with blank lines
source.text-exceeds-limit-marks-links: the text exceeds the limit of {max-marks} marks of links, emphasis and code
source.not-whole-number-from: "{clip:quoted} is not a whole number from {least} to {most}"
source.value-not-been-filled: this value has not been filled in
source.too-many-digits-limit-before: "{clip:quoted} has too many digits; the limit is {max-whole-digits} before the decimal mark and {max-fraction-digits} after"
source.ambiguous-comma-may-decimal-comma: "{clip:quoted} is ambiguous: a comma may be a decimal comma or separate two prices; write [2.91, 2.97] or [2,91; 2,97]"
source.not-a-number: "{clip:quoted} is not a number; write it like 3.75 or 3,75"
source.negative-no-amount-can: "{text} is negative; no amount here can be"
source.above-limit: "{text} is above the limit of {max}"
source.ambiguous-one-price-decimal-comma: "[{value}] is ambiguous: one price with a decimal comma, or two prices? Write it with a point, or with a space after the comma"
source.lists-prices-tariff-periods-list: "{key} lists {count} prices, but the tariff has {periods} periods; list one price per period, or give one for all without brackets"
source.lists-pages-tariff-periods-list: "{key} lists {count} pages, but the tariff has {count2} periods; list one page per period, or give one for all"
source.vat-in-percent: "write the VAT rate in percent: 8, not 0.08"
source.sites-address-cannot-contain-spaces: "the site's address cannot contain spaces, quotes, ? or #"
source.remove-password-from-address-publishing: remove the password from this address; publishing asks for it
source.not-e-mail-address: "{clip:quoted} is not an e-mail address"
source.did-you-mean: did you mean {word}?
source.surcharge-percent-needs-sewage-price: a surcharge in percent needs a sewage price
source.surcharge-method-no: "a surcharge with method: {method} has no {key}"
source.load-worked-out-from-mg: a load is worked out from mg/l, not from {clip:quoted}; convert the limit to mg/l, or give the row as doubtful
source.min-above-limit: min is above limit
source.list-ambiguous-comma-may-decimal: "this list is ambiguous: a comma may be a decimal comma or separate two bounds; write [150, 200] or [150.2]"
source.bound-must-above: this bound must be above {previous}
source.last-band-no-upper-bound: the last band has no upper bound, so up_to takes at most {bands}
source.files-name-becomes-address-needs: the file's name becomes an address, so it needs 1 to {max-slug} Latin letters or digits
source.file-empty: the file is empty
source.file-format-program-reads-format: this file is in format {version}, but this program reads format {version2}; upgrade taryfy
source.must-pdf-inside-tariffs-folder: "{clip:quoted} must be a PDF inside the tariffs folder, named relative to it"
source.last-day-must-lie-within: the last day must lie within the term, {start} to {full-term}
source.list-vat-rates-from-earliest: list VAT rates from the earliest to the latest
source.vat-rate-before-not-built: the VAT rate before {known} is not built in; give it under vat
source.expected-single-value-put-quotes: expected a single value here; put quotes around a text that has brackets or a colon
source.value-exceeds-limit-characters: this value exceeds the limit of {max-text} characters
source.use-one: "use one of: {list}"
source.not-allowed: "{clip:quoted} is not allowed here; {hint}"
source.impossible-date-years-no-such: "{clip:quoted} is an impossible date: the years {first-year} to {last-year} have no such day"
source.date-ambiguous-write-like-2021: the date {clip:quoted} is ambiguous; write it like 2021-08-13 or 13.08.2021
source.not-date-write-like-2021: "{clip:quoted} is not a date; write it like 2021-08-13 or 13.08.2021"
source.not-web-address-must-begin: "{clip:quoted} is not a web address; it must begin with https:// or http://"

source.cannot-create-file: "cannot create this file: {cause}"

source.not-valid-yaml: this is not valid YAML ({clip}); {hint}
source.put-quotes-around-text-begins: put quotes around a text that begins with *
source.retype-line-invisible-character: retype this line, which has an invisible character
source.indent-spaces-not-tabs: indent with spaces, not tabs
source.begin-lists-item-plain-hyphen: begin a list's item with a plain hyphen, -
source.put-quotes-around-text-contains: "put quotes around a text that contains #"
source.remove-lines-copied-text: remove the lines with ``` that were copied with the text
source.limit-nesting-levels: the limit on nesting is {max-depth} levels
source.put-quotes-around-text-contains-colon: put quotes around a text that contains a colon
source.key-needs-colon-space-after: a key needs a colon and a space after it
source.line-probably-indented-by-too: this line is probably indented by too many or too few spaces; check its quotes too
source.check-indentation-brackets-quotes-from: check the indentation, brackets and quotes from this line on
source.second-document-starts-file-holds: a second document starts here; a file holds one
source.aliases-expanded-file-exceeds-limit: with its aliases expanded, the file exceeds the limit of {max-values} values
source.aliases-expanded-file-exceeds-limit-mib: with its aliases expanded, the file exceeds the limit of {max-bytes} MiB
source.nesting-exceeds-limit-levels: nesting exceeds the limit of {max-depth} levels

source.not-a-plain-file: this is not a regular file
source.file-too-large-limit-mib: "the file is too large: the limit is {limit} MiB"
source.file-utf-8-line-another: the file is UTF-8, but this line is in another encoding; retype its Polish letters
source.not-text-file: this is not a text file
