# The editor's words. Package wasm/words explains the gaps in braces.

# The frame
name: Taryfy
skip: Skip to the content
menu: Menu
menu.tariffs: Home
menu.publish: Publish
menu.settings: Site settings
other_lang: pl
other_language: Polski
folder: "The site's folder:"
close: Quit
closed: The editor has stopped
closed.lead: You can close this tab. To carry on, double-click the taryfy program.
lost: This tab has lost the editor. Double-click the taryfy program. What you typed will be waiting on the home page.
stranger: This address no longer leads to the editor. Double-click the taryfy program, or open the address in its window. Your work has been kept.
failure: That did not work
restored: This is what was typed here earlier and not saved.
discard: Discard these changes
undo: Undo
done.saved: Saved.
done.undone: It is back as it was.
done.answered: That doubt is settled.
done.approved: The tariff is approved. The public will see it once you publish the site.
done.deleted: The tariff is in the bin. It leaves the public site when you next publish.
done.document_deleted: The document is in the bin.
done.queued: The files are queued. You can check the first while the others are being read.

# Words of many pages
to_home: Back to the home page
back: Back
go_on: Continue
save: Save
change: change
choose: choose…
delete: Delete
mend: Mend
explain: "It is right: add a note"
checked: Checked
confirmed: confirmed
findings: To check
file_line: "File {file}, line {line}:"
and_more: and {count} more
steps: Steps
crumb: "Tariff: {tariff}"
about: about
term: "{from:short} – {to:short}"
see_decision: See the decision
see_page: See the whole of page {page}
see_text: See the whole document
service.water: Water
service.sewage: Sewage
period.all: the whole term
period.months: months {from}–{to}

# The first page
home: Your tariffs
home.first: Start with the tariff decision
home.first.lead: The program reads its prices, shows them to you to check, and makes a site with a bill calculator. The document stays on this computer.
home.first.folder: Your work will be saved in the folder
home.errors: "These errors in the site's files stop it from being published:"
home.tasks: To do
home.add: Add a tariff
home.tariffs: All tariffs
state.in_force: in force
state.coming: coming
state.draft: draft
state.ending: ending soon
state.lapsed: lapsed
state.replaced: replaced
state.archived: archived
state.broken: has errors
task.draft: "{tariff}: the draft has yet to be finished and approved."
task.draft.do: Finish
task.broken: "{tariff}: the tariff has errors, which stop the site from being published."
task.broken.do: Mend
task.example: The site has the made-up example tariff. Delete it before you publish.
task.example.do: Open
task.lapsed: "{tariff}: the tariff lapsed on {day:short}, and none follows it."
task.lapsed.do: Add the next
task.ending: "{tariff}: the tariff ends on {day:short}."
task.ending.do: Add the next
task.settings: Fill in the publisher, the contact and the accessibility declaration.
task.settings.do: Fill in
task.publish: The latest changes have not been published from this editor.
task.publish.do: Publish
task.unsaved: "{where}: something was typed here and not saved."
task.unsaved.do: Go back to it
upload: Choose the decision's file, or drop it here
upload.help: A scan, photos, PDF, Word, Excel, a web page or text. Pictures chosen together are the pages of one decision.
upload.limits: A file may have up to {size} MB; up to {files} files and {total} MB at a time.
upload.too_large: this file is larger than {size} MB. Scan the document in grey, or only its pages of prices.
upload.send: Upload
upload.busy: Uploading…
upload.none: I have no file and will type the prices
job.typed: Prices being typed
job.queued: Waiting its turn.
job.reading: Reading…
job.reading_pages: "Pages read: {done} of {pages}"
job.ready: Its amounts are ready to check.
job.failed: The document could not be read
job.confirm: Check the amounts
job.type: Type the prices
job.show: Show
job.delete: Delete this document
waiting: Reading the document
waiting.lead: A scan takes longer than a file with text. You can do something else meanwhile.
waiting.again: Try again
trash: Bin
trash.empty: The bin is empty.
trash.restore: Restore
sites: Another site
sites.lead: One site holds any number of tariffs and gminas. You need a second only for another web address.
sites.recent: Opened lately
sites.open: Open
sites.new: A new site
sites.name: Name
sites.name.help: A folder of this name will be made in {folder}.
sites.create: Make the site
sites.existing: A site in another folder
sites.folder: The folder's path
sites.folder.help: Copy it from the address bar of that folder's window.

# Confirming amounts
steps.periods: Periods
steps.doubts: Doubtful amounts ({count})
steps.table: Table {number}
steps.text: Amounts in the text
steps.last: Is that all?
cut_out: Cut-out of the decision, read as “{seen}”
sheet.stale: These amounts have been changed on another screen meanwhile. This is how they stand now; check them again.
meaning.service: Service
meaning.groups: Group or groups, such as W1, W2
meaning.kind: For what
meaning.name: The fee's name
meaning.unit: Unit, such as m³ (empty if one-off)
meaning.from: Subsidy from
meaning.to: Subsidy until
meaning.period: Period
meaning.gross: VAT
meaning.inherit: as in the whole table
meaning.unknown: meaning unknown
meaning.skipped: "Left out: {meaning}"
kind.per_m3: price of 1 m³
kind.per_month: standing charge per month
kind.per_bill: standing charge per bill
kind.extra_meter.per_month: additional meter, per month
kind.extra_meter.per_bill: additional meter, per bill
kind.subsidy.per_m3: subsidy per m³
kind.subsidy.per_month: subsidy per month
kind.fee: another fee
gross.false: net
gross.true: gross
doubt: What amount does the decision have?
doubt.in_decision: As the decision has it
doubt.amount: Amount
doubt.confirm: Confirm this amount
doubt.skip: "Leave out: not a price of this tariff"
doubt.surroundings: Part of the page, with the amount marked
table: Do these amounts match the decision?
table.lead: Compare each amount with what stands beside it, and mend any that is wrong. Check what the rows and columns mean too.
table.rows: What the row means
table.amount: Amount
table.skip_row: Leave this row out
table.skip_column: Leave this column out
table.confirm: Yes, they all match
table.add_row: Add a row
table.add_column: Add a column
table.skip: Leave the table out
typed.water: Type the water prices
typed.sewage: Type the sewage prices
typed.nothing_read: The program read no price in this document.
typed.lead: Enter moves to the next field, and empty fields are left out. Check whether the standing charge is per month or per bill.
typed.confirm: Done
typed.skip: There are no such prices
periods: Into what periods is the tariff divided?
periods.months: The months in each period
periods.help: "Usually there are three of a year each: 12, 12, 12."
last: Are these all the prices?
last.count: The tariff will have {count:amount|amounts}.
last.none: There is no amount yet.
last.pages: The tables that were read have a red frame. If one was missed, click its page and draw a box round it.
last.unread: "Parts of the document that could not be read and may hold prices: {count}. Look at them before you go on."
last.unconfirmed: Back to the unchecked amounts
last.confirm: Yes, that is all
last.type_water: Type more water prices
last.type_sewage: Type more sewage prices
last.page: "Page {page}: {count:amount|amounts}"
last.page_unread: a part is unread
last.left_out: "{count:amount|amounts}."
last.skipped: These amounts will not be in the tariff
page: Page {page} of {pages}
page.lead: If a table of prices was missed, draw a box round it and its headings.
page.picture: Picture of page {page} of the decision
page.previous: Previous
page.next: Next
page.enlarge: Enlarge
page.whole: Open
page.read: Read the boxed table
page.type: Type the prices
page.by_keyboard: Give the box by keyboard
page.left: Left edge, % of the width
page.top: Top edge, % of the height
page.right: Right edge, % of the width
page.bottom: Bottom edge, % of the height
text: The document's text

# Questions
tab.przedsiebiorstwo: Utility
tab.gminy: Gminas
tab.poczatek: Start
tab.decyzja: Decision
tab.grupy: Who the groups are for
tab.doplaty: Subsidies
tab.oplaty: Other fees
tab.przekroczenia: Industrial sewage
tab.uwagi: Notes for readers
tab.inne: VAT, norm and status
tab.zatwierdz: Approval
tab.strona: Name and address
tab.kontakt: Contact
tab.deklaracja: Accessibility declaration
ask.przedsiebiorstwo: Who sends the bills?
ask.przedsiebiorstwo.more: This gmina has a tariff under another name
ask.gminy: In which gminas does the tariff apply?
ask.gminy.lead: "A name is enough, but give the TERYT code now if you can: it goes into the address of the gmina's page."
ask.poczatek: When does the tariff start?
ask.poczatek.lead: Look for this day in the utility's announcement or in the gmina's BIP. It is not the decision's date.
ask.poczatek.more: I do not know the exact day, or the term is unusual
ask.decyzja: Which decision approved the tariff?
ask.decyzja.lead: Compare these with the decision's first page. Any field may stay empty.
ask.grupy: Who is each group for?
ask.grupy.lead: By these the calculator finds a resident's group. Keep the names short and plain.
ask.grupa: A group's prices and description
ask.doplata: Add a subsidy
ask.doplata.lead: A subsidy is voted by the council, so the decision seldom has it.
ask.doplaty: Subsidies
ask.oplaty: Other fees
ask.oplaty.lead: Such as for a connection, or for tankered sewage.
ask.przekroczenia: The surcharge on industrial sewage
ask.przekroczenia.lead: Fill this in only if the decision has one.
ask.uwaga: Add a note for readers
ask.uwaga.lead: Say in a sentence why it is so. The note will show on the tariff's page, and the warning will go.
ask.uwagi: Notes for readers
ask.inne: VAT, norm and status
ask.strona: What is the site called, and who publishes it?
ask.kontakt: Whom can residents ask?
ask.deklaracja: Accessibility declaration
ask.deklaracja.lead: A public body must have one on its site. You can copy the facts about the building from the office's own.
form.more: More settings
form.english: English version
form.remove: Remove on saving
form.unset: Not stated
form.default: "By default: {value}"
form.date: Type it as 01.03.2025.
form.list: Part the numbers with semicolons.
form.same_price: If it never changes, fill in the first field only.
form.no_period: beyond the periods
form.changed: The file was changed while this form was open, so nothing has been saved. Both sets of changes are below. Look them over and save again.
form.on_disk: "The file now has: {value}"
form.gone: This value has been removed from the file.
form.others: This change would break another part of the tariff. Mend that first, or make the tariff a draft while you work.
item: Item
item.gmina: Gmina
item.group: Group
item.subsidy: Subsidy
item.fee: Fee
item.note: Note
item.group_note: Note
item.block: Block
item.season: Season
item.band: Band
item.pollutant: Pollutant
item.vat: Rate
item.standing_part: Part
add: Add an item
add.gmina: Add a gmina
add.subsidy: Add a subsidy
add.fee: Add a fee
add.note: Add a note
add.group_note: Add a note
add.block: Add a block
add.season: Add a season
add.band: Add a band
add.pollutant: Add a pollutant
add.vat: Add a VAT rate
add.standing_part: Add a part

# A tariff
overview.approve: Go to approval
overview.publish: Publish the site
overview.preview: See the tariff's page
overview.groups: Groups and prices
overview.add_water: Add a water group
overview.add_sewage: Add a sewage group
overview.change: Change or add
overview.delete: Move the tariff to the bin
add_subsidy: Add a subsidy
next: Next tariff
next.lead: "The utility, the gminas and the groups' descriptions carry over. Prices and dates do not: you take them from the new decision."
attach: Attach the decision's PDF
attach.choose: Choose a PDF of up to {size} MB
conditions: Conditions
conditions.lead: This text appears under the prices. Part paragraphs with an empty line; begin a list's items with “- ” and headings with “## ”.
conditions.pl: Text in Polish
conditions.en: Text in English, if wanted
conditions.changed: "The file was changed while this form was open. Saving again will replace what it now says:"
review: Look it over and approve
review.doubts: Doubts to settle
review.now: "Now: {value} zł"
review.bills: A typical bill of a household of three
review.gmina: Gmina
review.old: Until now
review.new: Under this tariff
review.change: Difference a month
review.no_old: The site has no earlier tariff.
review.money: "{amount:money}"
review.dearer: "{amount:money} more"
review.cheaper: "{amount:money} less"
review.same: none
review.bill: "With VAT, for {m3:number} m³ and {months:month|months}; groups: {groups}."
review.inexact: No group is described as for households.
review.other: Change prices, or add fees or conditions
review.page: What residents will see
review.approval: Approval
review.attach: Publish the decision's file too
review.attach.help: Anyone will be able to download it and check the prices. Make sure that it holds nothing confidential.
review.temporary: This is a temporary tariff
review.temporary.help: Only if the decision calls it so.
review.approve: Approve the tariff
review.approve.help: It goes online only when you publish.
review.not_ready: You can approve the tariff once the errors and doubts at the top of this page are seen to.

# Publishing
publish: Publish the site
publish.nothing: No tariff has been approved yet.
publish.errors: "The site is not sent while it has these errors:"
publish.drafts: "Drafts are not published:"
publish.where: Where to?
publish.sftp: To a server, by SFTP
publish.sftp.help: Whoever runs the gmina's site has the login.
publish.ftps: To a server, by encrypted FTP (FTPS)
publish.ftps.help: Choose this if you were given “FTP details”.
publish.zip: To a ZIP file
publish.zip.help: To hand to an administrator.
publish.folder: To a folder
publish.folder.help: On this computer or a network drive.
publish.host: Server
publish.host.help: Such as ftp.example.org. Add an unusual port after a colon.
publish.user: Login
publish.user.help: You will be asked for the password in a moment.
publish.path: Folder on the server
publish.path.help: Such as public_html/woda. Others' files in it are never deleted.
publish.folder_path: The folder's path
publish.folder_path.help: If left empty, it is the folder public in the site's folder.
publish.address: The site's web address
publish.address.help: Such as https://example.org/woda/. If you give it, the site is checked after it is sent.
publish.send: Publish
publish.try: Only show what would change
publish.verify: Check the public site
publish.no_host: No server, only the BIP?
publish.pick: Pick a tariff to get its notice, a table to paste or a calculator in one file.
export: For the BIP and the gmina's site
export.notice: Download the notice
export.notice.help: A DOCX for the BIP and the notice board.
export.table: Download the table of prices
export.table.help: Or copy it and paste it into an article on the gmina's site.
export.copy: Copy
export.copied: Copied. Paste it with Ctrl+V.
export.not_copied: The browser would not copy the table. Download it, open it and copy it from there.
export.calculator: Download the calculator
export.calculator.help: One file, which also works as an attachment in the BIP.
sending.send: Publishing
sending.try: Comparing
sending.verify: Checking the site
sending.question: Go on?
sending.secret: Give the password
sending.password: Password
sending.remember: Remember the password on this computer
sending.remember.help: It goes into the system's keyring, not the site's files.
sending.yes: Yes, go on
sending.stop: Stop
sending.stopped: Stopped
sending.stopped.lead: The public site still works. The next publication will finish the job.
sending.checked: "The server's administrator has confirmed that this is its new fingerprint:"
sending.trust: Trust it and try again
sending.back: Back to publishing
sent.send: The site's files are in place
sent.try: "That was a trial: nothing was sent"
sent.verify: What the check found
sent.would_write: To be sent
sent.would_remove: To be removed
sent.stale: Stale files
sent.missing: Missing files
sent.zip: Download the ZIP file
sent.open: Open the site in a new tab
