editor.choose-one-pdf-file: choose one PDF file

editor.left-out-editor: left out in the editor
editor.type-amount-such-5-43: type an amount, such as 5,43
editor.choose-what-amount: choose what this amount is for
editor.choose-period: choose the period
editor.give-fees-name: give the fee's name
editor.choose-water-sewage: choose water or sewage
editor.give-day-01-03-2025: give the day as 01.03.2025
editor.give-groups-symbol-such-w1: give the group's symbol, such as W1
editor.give-months-each-period-such: give the months of each period, such as 12, 12, 12

editor.cannot-make-folder: "cannot make the folder {dir}: {cause}"
editor.cannot-use-port-choose-another: "cannot use port {port}; choose another with --port, or 0 for any free one: {cause}"
editor.sites-editor-running-does-not: this site's editor is running but does not answer; close its window and try again
editor.period: period {index}
editor.no: no. {index}

editor.yes: "Yes"
editor.answer-no: "No"

editor.give-site-name-letters-digits: give the site a name of letters and digits
editor.folder-holds-no-site-no: "that folder holds no site: it has no folder named tariffs"

editor.another-editor-site-stuck-starting: another editor of this site is stuck starting; close its window

editor.mend-approve-tariff-first: mend and approve the tariff first
editor.draw-box-round-table-first: draw a box round the table first
editor.no-amount-could-read-box: no amount could be read in this box; draw it again with the table's headings inside, or type the prices
editor.page-will-show-once-tariffs: the page will show once the tariff's errors are mended
editor.give-servers-name-login: give the server's name and the login
editor.port-after-colon-number-such: the port after the colon is a number, such as 2222

editor.program-failed-document: "the program failed on this document: {fault}"
editor.program-stopped-several-times-while: the program has stopped several times while reading it

editor.draft-error-open-doubt-cannot: a draft with an error or an open doubt cannot be approved
editor.confirm-all-amounts-first: confirm all the amounts first

editor.disk-full-free-some-space: the disk is full; free some space and try again
editor.cannot-save: "cannot save {name}: {cause}"
editor.cannot-open-folder: "cannot open the folder {dir}: {cause}"
editor.cannot-read: "cannot read {name}: {cause}"
editor.link-folder: it is a link or a folder

editor.send-most-files-mb-time: send at most {max-upload-files} files and {max-upload-bytes} MB at a time
editor.choose-file-first: choose a file first
editor.file-larger-than-mb: the file {name} is larger than {file-mb} MB
editor.files-did-not-arrive-whole: the files did not arrive whole; try again
editor.form-too-large-damaged: this form is too large or damaged
editor.file-changed-meantime-nothing-done: the file has changed in the meantime, so nothing was done; reload the page
editor.no-such-page-editor: there is no such page in the editor
editor.file-line: "file {file}, line {line}: {message}"
