cli.compare-each-price-decision-repeat: compare each price with this decision; repeat it for each photographed page
cli.y-n: " [y/N] "
cli.remember-systems-keyring: Remember it in this system's keyring?
cli.bill-tariff: bill TARIFF
cli.estimate-bill: Estimate a bill
cli.tariff-tariffs-id-file-give: TARIFF is a tariff's id or its file. Give the groups, and the use as a volume, as readings or as a number of people. Fees need no group.
cli.water-group: the water group
cli.sewage-group: the sewage group
cli.name-teryt-code-where-prices: its name or TERYT code, where prices differ by gmina
cli.bills-first-day: the bill's first day
cli.bills-last-day: the bill's last day
cli.months-billed-default-by-dates: "the months billed (default: by the dates or the group)"
cli.water-used-no-water-group: the water used; with no water group, the sewage
cli.earlier-meter-reading-instead-m3: the earlier meter reading, instead of --m3
cli.later-meter-reading: the later meter reading
cli.meter-reading-day-price-changed: the meter reading on the day that a price changed
cli.part-m3-used-before-day: or the part of --m3 used before that day
cli.day-default-bills-first-change: "that day (default: the bill's first change)"
cli.people-household: the people in the household
cli.statutory-norm-use-per-person: the statutory norm of use per person
cli.part-water-went-through-garden: the part of the water that went through a garden meter
cli.sewage-where-own-meter: the sewage, where it has its own meter
cli.number-additional-meters: the number of additional meters
cli.basis: BASIS
cli.meter-faulty-m3-earlier-use: "the meter is faulty and --m3 is earlier use: {list}"
cli.add-fee-quantity-if-unit: add a fee, with its quantity if it has a unit; may be repeated
cli.water-group-later-tariff: the water group in a later tariff
cli.sewage-group-later-tariff: the sewage group in a later tariff
cli.write-site-ready-upload: Write the site, ready to upload
cli.drafts-left-out-after-error: Drafts are left out. After an error the output folder stays as it was.
cli.output-folder-default: "the output folder (default: {out})"
cli.sites-address-instead-base-url-site: the site's address, instead of base_url in site.yaml
cli.site-tariffs-files-written-unchanged: "The site is in {out}. Tariffs: {tariffs}. Files: {count} written, {unchanged} unchanged, {count2} removed."
cli.check-file: check [FILE...]
cli.find-errors-retyping-slips: Find errors and retyping slips
cli.checks-whole-site-only-named: It checks the whole site, or only the named files, folders and tariffs' ids.
cli.fail-warnings-too: fail on warnings too
cli.files-checked-errors-warnings: "Files checked: {checked}. Errors: {errors}. Warnings: {count}."
cli.public-body-must-publish-accessibility: "A public body must publish an accessibility declaration. For that, content/site.yaml lacks: {list}."
cli.cannot-write-output: "cannot write the output: {failure}"
cli.see: See {command-path:quoted}.
cli.rank-gminas-by-cost-years: Rank gminas by the cost of a year's water and sewage
cli.cost-one-twelve-month-bill: The cost is one twelve-month bill at the prices of one day, after subsidy and with VAT, on a main meter with a paper invoice.
cli.prices-day-default-today: "at the prices of this day (default: today)"
cli.use-per-year-default: "the use per year (default: {default-m3})"
cli.people-household-without-m3-their: the people in the household; without --m3, their typical use
cli.kind: KIND
cli.one-default-first: "one of {list} (default: the first)"
cli.print-csv: print CSV
cli.choose-csv-json-not-both: choose --csv or --json, not both
cli.no-tariff-prices-day: No tariff has prices for that day.
cli.tariff: Tariff
cli.notes: Notes
cli.taryfy-bill-prints-under-bill: taryfy bill prints it under the bill.
cli.open-editor-leads-from-decision: Open the editor, which leads from a decision to a published site
cli.editor-works-browser-computer-only: The editor works in a browser, on this computer only. A double click on the program opens it too.
cli.port-0-any-free-one: "the port, or 0 for any free one (default: {usual-port}, if it is free)"
cli.only-print-address: only print the address
cli.press-enter-close-window: Press Enter to close this window.
cli.editor: The editor is at {address}
cli.sites-folder: "The site's folder: {folder}"
cli.running-already-another-window: It was running already, in another window.
cli.leave-window-open-while-you: Leave this window open while you work. Closing it, or Ctrl+C, stops the editor.
cli.no-browser-would-open-copy: No browser would open. Copy the address above into one.
cli.export-tariff: export TARIFF
cli.make-one-file-tariff-notice: "Make one file of a tariff: a notice, a table or a calculator"
cli.notice-docx-file-bip-notice: A notice is a DOCX file for the BIP and the notice board. A table is HTML to paste into another site. A calculator is one HTML file that works from disk.
cli.choose-notice-table-calculator: choose notice, table or calculator
cli.notice-table-calculator: notice, table or calculator
cli.file-write-default-name-made: "the file to write (default: a name made of the kind and the tariff)"
cli.write-english-not-polish: write it in English, not Polish
cli.say-what-make-notice-table: "say what to make: --as notice, --as table or --as calculator"
cli.name-should-end: with --as {kind} the name should end in {extension}
cli.cannot-write: "cannot write {out}: {cause}"
cli.saved: Saved {out}.
cli.compiling-estimator-done-once: Compiling the estimator, which is done once
cli.folder-add-files-name: it is a folder; add a file's name
cli.if-open-another-program-close: "{errors}; if it is open in another program, close it there"
cli.prices-price-periods-first-day: at the prices of this price period's first day
cli.today-choose-another-day-period: "{cause} Today is {date}; choose another day with --on or --period."
cli.water-sewage: "--water or --sewage: {cause}"
cli.choose-one-period-from: choose one of --on, --period, and --from with --to
cli.next-flag-value-missing: this is the next flag; the value is missing
cli.path-empty: the path is empty
cli.dir: DIR
cli.file: FILE
cli.date: DATE
cli.sites-folder-default-current-one: "the site's folder (default: the current one)"
cli.act-if-day-default-today: "act as if it were this day (default: today in Poland)"
cli.give-real-day-such-2025: give a real day, such as 2025-03-01 or 01.03.2025
cli.print-json: print JSON
cli.show-help: show this help
cli.help-command: help [COMMAND]
cli.describe-command: Describe a command
cli.usage: "Usage:"
cli.flags: " [flags]"
cli.commands: "Commands:"
cli.flags-heading: "Flags:"
cli.examples: "Examples:"
cli.import-file: import FILE...
cli.draft-tariff-file-from-decision: Draft a tariff file from a decision or a price notice
cli.reads-scans-photographs-pdf-word: It reads scans, photographs, PDF, Word, Excel, CSV, HTML and text, and marks what it doubts. Several pictures are the pages of one decision; with a folder for --out, each file is a decision of its own.
cli.save-draft-new-file-drafts: save the draft as this new file, or the drafts in this folder
cli.print-documents-cells-json-before: print the document's cells as JSON, before any is given a meaning
cli.name-decisions-file: name the decision's file
cli.cells-goes-neither-out-nor: "--cells goes with neither --out nor --json"
cli.tariffs-file-must-end-yaml: a tariff's file must end in .yaml, and a new folder in /
cli.unexpected-argument-several-decisions-need: unexpected argument {path:quoted}; several decisions need a folder for --out, and a name that has spaces needs quotes
cli.reading-pages: Reading pages
cli.saved-draft-fill-what-marks: Saved the draft as {out}. Fill in what it marks, then run taryfy check on it.
cli.reading-decisions: Reading decisions
cli.decision-draft-groups-amounts-doubt: decision|draft|groups|amounts|in doubt|left out|marks
cli.none: none
cli.reading-stopped: reading was stopped
cli.did-you-mean: "{message}; did you mean {folder}?"
cli.start-new-site: Start a new site
cli.adds-example-tariff-settings-schemas: It adds an example tariff, settings, schemas for editors and a GitHub Pages workflow, and overwrites nothing.
cli.new-sites-folder-current-one: the new site's folder, or . for the current one
cli.created: created
cli.kept: kept
cli.see-site-run: "To see the site, run:"
cli.choose-pl-en: choose pl or en
cli.language-messages-default-systems: "the language of messages (default: the system's)"
cli.tariff-id-file: "a tariff: its id or its file"
cli.build-site-send-what-changed: Build the site and send what has changed
cli.target-remembered-site-yaml-password: The target is remembered in site.yaml. A password is asked for, or taken from TARYFY_PASSWORD or the system's keyring. SSH keys are taken from the agent, ~/.ssh or the file named in TARYFY_SSH_KEY.
cli.name-target-quotes-if-spaces: name the target with --to, in quotes if it has spaces
cli.target: TARGET
cli.folder-file-zip-sftp-user: "a folder, FILE.zip, sftp://user@server/folder or ftps://user@server/folder (default: the last one)"
cli.list-what-would-change-change: list what would change, and change nothing
cli.fingerprint: FINGERPRINT
cli.accept-servers-key-certificate-fingerprint: accept the server's key or certificate that has this fingerprint
cli.replace-others-files-create-missing: replace others' files and create a missing folder without asking
cli.do-not-check-public-site: do not check the public site afterwards
cli.cause: "--to: {cause}"
cli.send: send
cli.remove: remove
cli.ask-before-replacing: ask before replacing
cli.say-where: "{cause}; say where with --to"
cli.if-they-confirm-add-trust: If they confirm it, add --trust {fingerprint}
cli.put-variable-taryfy-password-run-command: Put it in the variable TARYFY_PASSWORD, or run the command in a terminal.
cli.if-right-server-add-trust: If that is the right server, add --trust {fingerprint}
cli.choose-another-target-add-yes: Choose another target, or add --yes to replace them.
cli.correct-address-add-yes-create: Correct the address, or add --yes to create the folder.
cli.taryfy-command: taryfy COMMAND
cli.publish-water-sewage-tariffs-website: Publish water and sewage tariffs as a website with a bill estimator
cli.name-command: name a command
cli.print-programs-version: print the program's version
cli.preview-site-computer: Preview the site on this computer
cli.preview-includes-drafts-follows-each: The preview includes drafts and follows each saved change. It writes no files.
cli.port-0-any-free-one-default: "the port, or 0 for any free one (default: {port})"
cli.open-browser-press-ctrl-c: Open {url} in a browser. Press Ctrl+C to stop.
cli.give-port-number: give a whole number from 0 to {max-uint16}
cli.errors-nothing-written: "Errors: {errors}. Nothing was written."
cli.interrupted-run-command-again-finish: interrupted; run the command again to finish
cli.surcharge-tariff: surcharge TARIFF
cli.estimate-charge-industrial-sewage-above: Estimate the charge for industrial sewage above its limits
cli.tariff-bands-prices-by-load: A tariff with bands or prices by load takes --value; one that raises the price by a percentage takes --exceedance.
cli.volume-sewage: the volume of sewage
cli.pollutants-measured-value-may-repeated: a pollutant's measured value; may be repeated
cli.exceedance-percent-may-repeated: an exceedance in percent; may be repeated
cli.sewage-group-whose-price-raised: the sewage group whose price is raised
cli.write-pollutants-id-value-such: write a pollutant's id and its value, such as chzt=1600
cli.pollutant-already-value: this pollutant already has a value
cli.choose-value-exceedance-not-both: choose --value or --exceedance, not both
cli.value-give-least-one-measurement: "--value: give at least one measurement as ID=X; the ids are {pollutant-ids}"
cli.prices: At the prices of {date}
cli.hint: ; {hint}
cli.unknown-command: unknown command {arg:quoted}{suggestion}
cli.unexpected-argument-name-sites-folder: unexpected argument {arg:quoted}; name the site's folder with --source, in quotes if it has spaces
cli.name: name {wanted}
cli.unexpected-argument-put-name-value: unexpected argument {arg:quoted}; put a name or a value that has spaces in quotes
cli.needs-value: "--{name} needs a value"
cli.flag-takes-no-value: this flag takes no value
cli.cannot-read-flags: "cannot read the flags: {cause}"
cli.unknown-flag: unknown flag {typed}{suggestion}
cli.name-cause: "--{name}: {cause}"
cli.check-public-site-up-date: Check that the public site is up to date
cli.fetches-each-file-compares-what: It fetches each file, compares it with what a build makes now, and names the server's faults that would stop the estimator. Without URL it takes base_url from site.yaml.
cli.give-after-verify-base-url-site: "{cause}; give it after verify, or as base_url in site.yaml"
cli.stale: stale
cli.missing: missing
