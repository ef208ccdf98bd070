document.already-exists-left-choose-another: "{path} already exists and was left as it is; choose another name for --out"
document.cannot-write: "cannot write {path}: {cause}"

document.archive-not-document-unpack-import: this is an archive, not a document; unpack it and import the decision itself
document.commas-separate-both-columns-grosze: commas separate both the columns and the grosze here; save the file with semicolons, or as XLSX
document.document-too-many-limit: "the document has too many {what}: the limit is {limit}"
document.pages: pages
document.rows: rows
document.columns: columns
document.cells: cells
document.elements: elements
document.levels-nesting: levels of nesting
document.mebibytes-text: mebibytes of text
document.file-too-large-limit-mib: "the file is too large: the limit is {max-file-bytes} MiB"
document.file-too-large-when-unpacked: "the file is too large when unpacked: the limit is {max-unpacked-bytes} MiB"
document.document-no-such-page: the document has no such page
document.file-empty-no-text: "the file is empty: there is no text in it"
document.format-doc-xls-rtf-file: this format (DOC, XLS, RTF, or a file with a password) is not read; open the file and use Save As to make a DOCX or XLSX with no password
document.kind-picture-not-read-save: this kind of picture is not read; save it as JPEG or PNG
document.document-pictures-no-text-save: the document has pictures and no text; save it as a PDF and import that
document.only-pictures-pdfs-can-pages: only pictures and PDFs can be the pages of one decision; import this file alone
document.file-damaged-save-download-again: the file is damaged ({cause}); save or download it again

document.reading-scan-needs-text-recogniser: reading a scan needs the text recogniser, which this build fetches once through npm, but {cause}. A release of taryfy has the recogniser inside and needs no npm
document.package-npm-gave-no-expected: "the package {npm-package} that npm gave has no {name} with the expected checksum: see which registry `npm config get registry` names"
document.npm-not-found-install-node: "npm was not found: install Node.js (https://nodejs.org) and try again"
document.npm-failed-check-connection-internet: "npm failed ({cause}): check the connection to the internet and try again"
document.text-recognition-failed: "text recognition failed: {cause}"

document.pdf-protected-by-password-open: the PDF is protected by a password; open it, print it to a new PDF and import that
document.pdf-damaged-incomplete-save-download: the PDF is damaged or incomplete; save or download it again
document.page-pdf-too-complex-not: "a page of the PDF is too complex: it was not read in {minutes} minutes"
document.page-pdf-too-many-characters: "a page of the PDF has too many characters: the limit is {max-characters}"

document.file-no-page: the file has no page {number}
document.picture-pixels-limit-million-scan: "the picture has {x} × {y} pixels, and the limit is {max-pixels} million: scan it at 300 dpi, or make it smaller"
document.picture-damaged-saved-way-cannot: "the picture is damaged, or saved in a way that cannot be read ({cause}): scan it again, or save it as PDF, JPEG or PNG"
