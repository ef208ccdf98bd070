cli.flag-against: compare each price with this decision; repeat it for each photographed page
cli.yes-or-no: " [y/N] "
cli.ask-keyring: Remember it in this system's keyring?
cli.bill-usage: bill TARIFF
cli.bill-summary: Estimate a bill
cli.bill-help: TARIFF is a tariff's id or its file. Give the groups, and the use as a volume, as readings or as a number of people. Fees need no group.
cli.flag-water: the water group
cli.flag-sewage: the sewage group
cli.flag-gmina: its name or TERYT code, where prices differ by gmina
cli.flag-from: the bill's first day
cli.flag-to: the bill's last day
cli.flag-months: "the months billed (default: by the dates or the group)"
cli.flag-m3: the water used; with no water group, the sewage
cli.flag-reading-from: the earlier meter reading, instead of --m3
cli.flag-reading-to: the later meter reading
cli.flag-reading-change: the meter reading on the day that a price changed
cli.flag-m3-before: or the part of --m3 used before that day
cli.flag-change-on: "that day (default: the bill's first change)"
cli.flag-persons: the people in the household
cli.flag-norm: the statutory norm of use per person
cli.flag-garden-m3: the part of the water that went through a garden meter
cli.flag-sewage-m3: the sewage, where it has its own meter
cli.flag-extra-meters: the number of additional meters
cli.placeholder-basis: BASIS
cli.flag-faulty: "the meter is faulty and --m3 is earlier use: {list}"
cli.flag-fee: add a fee, with its quantity if it has a unit; may be repeated
cli.flag-next-water: the water group in a later tariff
cli.flag-next-sewage: the sewage group in a later tariff
cli.build-summary: Write the site, ready to upload
cli.build-help: Drafts are left out. After an error the output folder stays as it was.
cli.build-flag-out: "the output folder (default: {out})"
cli.flag-base-url: the site's address, instead of base_url in site.yaml
cli.build-done: "The site is in {out}. Tariffs: {tariffs}. Files: {written} written, {unchanged} unchanged, {removed} removed."
cli.check-usage: check [FILE...]
cli.check-summary: Find errors and retyping slips
cli.check-help: It checks the whole site, or only the named files, folders and tariffs' ids.
cli.flag-strict: fail on warnings too
cli.check-done: "Files checked: {checked}. Errors: {errors}. Warnings: {count}."
cli.declaration-needed: "A public body must publish an accessibility declaration. For that, content/site.yaml lacks: {list}."
cli.cannot-write-output: "cannot write the output: {failure}"
cli.see-help: See {command-path:quoted}.
cli.compare-summary: Rank gminas by the cost of a year's water and sewage
cli.compare-help: The cost is one twelve-month bill at the prices of one day, after subsidy and with VAT, on a main meter with a paper invoice.
cli.flag-on: "at the prices of this day (default: today)"
cli.compare-flag-m3: "the use per year (default: {default-m3})"
cli.compare-flag-persons: the people in the household; without --m3, their typical use
cli.placeholder-kind: KIND
cli.flag-customer: "one of {list} (default: the first)"
cli.flag-csv: print CSV
cli.csv-and-json: choose --csv or --json, not both
cli.no-prices-on-day: No tariff has prices for that day.
cli.tariff: Tariff
cli.notes: Notes
cli.see-bill-for-remark: taryfy bill prints it under the bill.
cli.edit-summary: Open the editor, which leads from a decision to a published site
cli.edit-help: The editor works in a browser, on this computer only. A double click on the program opens it too.
cli.edit-flag-port: "the port, or 0 for any free one (default: {usual-port}, if it is free)"
cli.flag-no-browser: only print the address
cli.press-enter: Press Enter to close this window.
cli.editor-address: The editor is at {address}
cli.editor-folder: "The site's folder: {folder}"
cli.editor-already-running: It was running already, in another window.
cli.keep-window-open: Leave this window open while you work. Closing it, or Ctrl+C, stops the editor.
cli.browser-did-not-open: No browser would open. Copy the address above into one.
cli.export-usage: export TARIFF
cli.export-summary: "Make one file of a tariff: a notice, a table or a calculator"
cli.export-help: A notice is a DOCX file for the BIP and the notice board. A table is HTML to paste into another site. A calculator is one HTML file that works from disk.
cli.unknown-export-kind: choose notice, table or calculator
cli.flag-as: notice, table or calculator
cli.export-flag-out: "the file to write (default: a name made of the kind and the tariff)"
cli.flag-english: write it in English, not Polish
cli.export-kind-missing: "say what to make: --as notice, --as table or --as calculator"
cli.wrong-extension: with --as {kind} the name should end in {extension}
cli.cannot-write: "cannot write {out}: {cause}"
cli.saved: Saved {out}.
cli.out-is-a-folder: it is a folder; add a file's name
cli.file-may-be-open: "{errors}; if it is open in another program, close it there"
cli.flag-period: at the prices of this price period's first day
cli.choose-another-day: "{cause} Today is {date}; choose another day with --on or --period."
cli.about-group-flags: "--water or --sewage: {cause}"
cli.several-times-given: choose one of --on, --period, and --from with --to
cli.value-is-a-flag: this is the next flag; the value is missing
cli.empty-path: the path is empty
cli.placeholder-dir: DIR
cli.placeholder-file: FILE
cli.placeholder-date: DATE
cli.flag-source: "the site's folder (default: the current one)"
cli.flag-today: "act as if it were this day (default: today in Poland)"
cli.bad-date: give a real day, such as 2025-03-01 or 01.03.2025
cli.flag-json: print JSON
cli.flag-help: show this help
cli.help-usage: help [COMMAND]
cli.help-summary: Describe a command
cli.usage-heading: "Usage:"
cli.placeholder-flags: " [flags]"
cli.commands-heading: "Commands:"
cli.flags-heading: "Flags:"
cli.examples-heading: "Examples:"
cli.import-usage: import FILE...
cli.import-summary: Draft a tariff file from a decision or a price notice
cli.import-help: It reads scans, photographs, PDF, Word, Excel, CSV, HTML and text, and marks what it doubts. Several pictures are the pages of one decision; with a folder for --out, each file is a decision of its own.
cli.import-flag-out: save the draft as this new file, or the drafts in this folder
cli.flag-cells: print the document's cells as JSON, before any is given a meaning
cli.decision-missing: name the decision's file
cli.cells-goes-alone: "--cells goes with neither --out nor --json"
cli.bad-draft-name: a tariff's file must end in .yaml, and a new folder in /
cli.several-decisions-need-folder: unexpected argument {path:quoted}; several decisions need a folder for --out, and a name that has spaces needs quotes
cli.reading-pages: Reading pages
cli.import-done: Saved the draft as {out}. Fill in what it marks, then run taryfy check on it.
cli.reading-decisions: Reading decisions
cli.batch-headings: decision|draft|groups|amounts|in doubt|left out|marks
cli.none: none
cli.reading-stopped: reading was stopped
cli.did-you-mean-folder: "{message}; did you mean {folder}?"
cli.init-summary: Start a new site
cli.init-help: It adds an example tariff, settings, schemas for editors and a GitHub Pages workflow, and overwrites nothing.
cli.init-argument: the new site's folder, or . for the current one
cli.created: created
cli.kept: kept
cli.init-next-step: "To see the site, run:"
cli.unknown-language: choose pl or en
cli.flag-lang: "the language of messages (default: the system's)"
cli.tariff-argument: "a tariff: its id or its file"
cli.publish-summary: Build the site and send what has changed
cli.publish-help: The target is remembered in site.yaml. A password is asked for, or taken from TARYFY_PASSWORD or the system's keyring. SSH keys are taken from the agent, ~/.ssh or the file named in TARYFY_SSH_KEY.
cli.target-needs-flag: name the target with --to, in quotes if it has spaces
cli.placeholder-target: TARGET
cli.flag-target: "a folder, FILE.zip, sftp://user@server/folder or ftps://user@server/folder (default: the last one)"
cli.flag-dry-run: list what would change, and change nothing
cli.placeholder-fingerprint: FINGERPRINT
cli.flag-trust: accept the server's key or certificate that has this fingerprint
cli.flag-yes: replace others' files and create a missing folder without asking
cli.flag-no-verify: do not check the public site afterwards
cli.about-target-flag: "--to: {cause}"
cli.send: send
cli.remove: remove
cli.ask-before-replacing: ask before replacing
cli.target-missing: "{cause}; say where with --to"
cli.hint-trust-changed: If they confirm it, add --trust {fingerprint}
cli.hint-password: Put it in the variable TARYFY_PASSWORD, or run the command in a terminal.
cli.hint-trust-new: If that is the right server, add --trust {fingerprint}
cli.hint-replace-files: Choose another target, or add --yes to replace them.
cli.hint-create-folder: Correct the address, or add --yes to create the folder.
cli.root-usage: taryfy COMMAND
cli.root-summary: Publish water and sewage tariffs as a website with a bill estimator
cli.command-missing: name a command
cli.flag-version: print the program's version
cli.serve-summary: Preview the site on this computer
cli.serve-help: The preview includes drafts and follows each saved change. It writes no files.
cli.serve-flag-port: "the port, or 0 for any free one (default: {port})"
cli.serve-address: Open {url} in a browser. Press Ctrl+C to stop.
cli.bad-port: give a whole number from 0 to {most}
cli.errors-nothing-written: "Errors: {errors}. Nothing was written."
cli.interrupted: interrupted; run the command again to finish
cli.surcharge-usage: surcharge TARIFF
cli.surcharge-summary: Estimate the charge for industrial sewage above its limits
cli.surcharge-help: A tariff with bands or prices by load takes --value; one that raises the price by a percentage takes --exceedance.
cli.surcharge-flag-m3: the volume of sewage
cli.flag-value: a pollutant's measured value; may be repeated
cli.flag-exceedance: an exceedance in percent; may be repeated
cli.surcharge-flag-sewage: the sewage group whose price is raised
cli.bad-measurement: write a pollutant's id and its value, such as chzt=1600
cli.pollutant-repeated: this pollutant already has a value
cli.value-and-exceedance: choose --value or --exceedance, not both
cli.measurement-missing: "--value: give at least one measurement as ID=X; the ids are {pollutant-ids}"
cli.at-prices-of: At the prices of {date}
cli.hint: ; {hint}
cli.unknown-command: unknown command {arg:quoted}{suggestion}
cli.argument-may-be-source: unexpected argument {arg:quoted}; name the site's folder with --source, in quotes if it has spaces
cli.argument-missing: name {wanted}
cli.argument-may-need-quotes: unexpected argument {arg:quoted}; put a name or a value that has spaces in quotes
cli.flag-needs-value: "--{name} needs a value"
cli.flag-takes-no-value: this flag takes no value
cli.cannot-read-flags: "cannot read the flags: {cause}"
cli.unknown-flag: unknown flag {typed}{suggestion}
cli.about-flag: "--{name}: {cause}"
cli.verify-summary: Check that the public site is up to date
cli.verify-help: It fetches each file, compares it with what a build makes now, and names the server's faults that would stop the estimator. Without URL it takes base_url from site.yaml.
cli.verify-address-missing: "{cause}; give it after verify, or as base_url in site.yaml"
cli.stale: stale
cli.missing: missing
