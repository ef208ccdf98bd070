document.draft-exists: "{path} already exists and was left as it is; choose another name for --out"
document.cannot-write: "cannot write {path}: {cause}"

document.is-an-archive: this is an archive, not a document; unpack it and import the decision itself
document.ambiguous-commas: commas separate both the columns and the grosze here; save the file with semicolons, or as XLSX
document.over-limit: "the document has too many {what}: the limit is {limit}"
document.pages: pages
document.rows: rows
document.columns: columns
document.cells: cells
document.elements: elements
document.levels-of-nesting: levels of nesting
document.mebibytes-of-text: mebibytes of text
document.too-large: "the file is too large: the limit is {max-file-bytes} MiB"
document.too-large-unpacked: "the file is too large when unpacked: the limit is {max-unpacked-bytes} MiB"
document.no-such-page: the document has no such page
document.empty: "the file is empty: there is no text in it"
document.format-not-read: this format (DOC, XLS, RTF, or a file with a password) is not read; open the file and use Save As to make a DOCX or XLSX with no password
document.picture-format-not-read: this kind of picture is not read; save it as JPEG or PNG
document.only-pictures-inside: the document has pictures and no text; save it as a PDF and import that
document.cannot-be-a-page: only pictures and PDFs can be the pages of one decision; import this file alone
document.damaged: the file is damaged ({cause}); save or download it again

document.recogniser-missing: reading a scan needs the text recogniser, which this build fetches once through npm, but {cause}. A release of taryfy has the recogniser inside and needs no npm
document.recogniser-checksum: "the package {npm-package} that npm gave has no {name} with the expected checksum: see which registry `npm config get registry` names"
document.npm-not-found: "npm was not found: install Node.js (https://nodejs.org) and try again"
document.npm-failed: "npm failed ({cause}): check the connection to the internet and try again"
document.text-recognition-failed: "text recognition failed: {cause}"

document.pdf-has-password: the PDF is protected by a password; open it, print it to a new PDF and import that
document.pdf-damaged: the PDF is damaged or incomplete; save or download it again
document.pdf-page-too-complex: "a page of the PDF is too complex: it was not read in {minutes} minutes"
document.pdf-page-too-long: "a page of the PDF has too many characters: the limit is {max-characters}"

document.no-page-numbered: the file has no page {number}
document.picture-too-large: "the picture has {x} × {y} pixels, and the limit is {max-pixels} million: scan it at 300 dpi, or make it smaller"
document.picture-damaged: "the picture is damaged, or saved in a way that cannot be read ({cause}): scan it again, or save it as PDF, JPEG or PNG"
