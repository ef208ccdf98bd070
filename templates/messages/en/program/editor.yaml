editor.one-pdf-needed: choose one PDF file

editor.left-out-by-user: left out in the editor
editor.bad-amount: type an amount, such as 5,43
editor.kind-missing: choose what this amount is for
editor.period-missing: choose the period
editor.fee-name-missing: give the fee's name
editor.service-missing: choose water or sewage
editor.bad-date: give the day as 01.03.2025
editor.group-symbol-missing: give the group's symbol, such as W1
editor.bad-periods: give the months of each period, such as 12, 12, 12

editor.cannot-make-folder: "cannot make the folder {dir}: {cause}"
editor.cannot-use-port: "cannot use port {port}; choose another with --port, or 0 for any free one: {cause}"
editor.not-answering: this site's editor is running but does not answer; close its window and try again
editor.period: period {index}
editor.numbered: no. {index}

editor.answer-yes: "Yes"
editor.answer-no: "No"

editor.bad-site-name: give the site a name of letters and digits
editor.not-a-site: "that folder holds no site: it has no folder named tariffs"

editor.other-editor-stuck: another editor of this site is stuck starting; close its window

editor.approve-first: mend and approve the tariff first
editor.box-missing: draw a box round the table first
editor.nothing-in-box: no amount could be read in this box; draw it again with the table's headings inside, or type the prices
editor.no-preview-with-errors: the page will show once the tariff's errors are mended
editor.server-missing: give the server's name and the login
editor.bad-port: the port after the colon is a number, such as 2222

editor.reading-failed: "the program failed on this document: {fault}"
editor.reading-keeps-crashing: the program has stopped several times while reading it

editor.cannot-approve: a draft with an error or an open doubt cannot be approved
editor.amounts-unconfirmed: confirm all the amounts first

editor.disk-full: the disk is full; free some space and try again
editor.cannot-save: "cannot save {name}: {cause}"
editor.cannot-open-folder: "cannot open the folder {dir}: {cause}"
editor.cannot-read: "cannot read {name}: {cause}"
editor.not-a-plain-file: it is a link or a folder

editor.upload-too-large: send at most {max-upload-files} files and {max-upload-bytes} MB at a time
editor.file-missing: choose a file first
editor.file-too-large: the file {name} is larger than {file-mb} MB
editor.upload-cut-short: the files did not arrive whole; try again
editor.bad-form: this form is too large or damaged
editor.file-changed: the file has changed in the meantime, so nothing was done; reload the page
editor.no-such-page: there is no such page in the editor
editor.at-file-and-line: "file {file}, line {line}: {message}"
