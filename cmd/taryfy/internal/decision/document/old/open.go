package old

import (
	"archive/zip"
	"bytes"
	"net/http"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

var (
	errScan = diag.Say(
		"this is a scan or a picture with no text in it; it needs OCR first (for example: ocrmypdf -l pol)",
		"to skan lub obraz bez tekstu; najpierw trzeba wykonać OCR (na przykład: ocrmypdf -l pol)")
	errEmpty  = diag.Say("the file is empty: there is no text in it", "plik jest pusty: nie ma w nim tekstu")
	errResave = diag.Say(
		"this format (DOC, XLS, RTF, ODT, ODS or a file with a password) is not read; open the file and use Save As to make a DOCX or XLSX with no password",
		"ten format (DOC, XLS, RTF, ODT, ODS lub plik z hasłem) nie jest obsługiwany; otwórz plik i użyj „Zapisz jako”, wybierając DOCX lub XLSX bez hasła")
	errArchive = diag.Say(
		"this is an archive, not a document; unpack it and import the decision itself",
		"to archiwum, a nie dokument; rozpakuj je i zaimportuj samą decyzję")
	errUnpacked = diag.Say(
		"the file is too large when unpacked: the limit is %d MiB",
		"plik jest za duży po rozpakowaniu: limit to %d MiB", MaxUnpackedBytes>>20)
)

func damaged(cause error) error {
	return diag.Say("the file is damaged (%s); save or download it again", "plik jest uszkodzony (%s); zapisz lub pobierz go ponownie", cause)
}

// Open reads a file. Its errors are diagnostics.
func Open(path string) ([]Row, error) {
	data, err := textfile.ReadBytes(path, MaxFileBytes)
	if err != nil {
		return nil, err
	}
	return Parse(path, data)
}

// Parse reads a file's bytes, telling the format by them. The name is for errors.
func Parse(name string, data []byte) ([]Row, error) {
	b := builder{name: name}
	head := data[:min(len(data), 1024)]
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch sniffed := http.DetectContentType(head); {
	case starts("PK\x03\x04"):
		b.fail(readArchive(&b, data))
	case bytes.Contains(head, []byte("%PDF-")):
		b.fail(readPDF(&b, data))
	case starts("\xd0\xcf\x11\xe0"), starts(`{\rtf`):
		b.fail(errResave)
	case strings.HasPrefix(sniffed, "image/") && bytes.ContainsAny(head, "\x00\x1a"), starts("II*\x00"), starts("MM\x00*"), bytes.Contains(head, []byte("ftyphei")):
		b.fail(errScan)
	case len(data) > MaxTextBytes:
		b.fail(errText)
	default:
		text, err := textfile.Decode(name, data)
		b.fail(err)
		readText(&b, text)
	}
	if len(b.rows) == 0 {
		b.fail(errEmpty)
	}
	if b.err != nil {
		return nil, diag.From(name, b.err)
	}
	spellSerials(b.rows)
	return withoutMargin(b.rows), nil
}

// readArchive trusts the sizes that the archive declares, as archive/zip
// refuses a member that outgrows its own.
func readArchive(b *builder, data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(err)
	}
	members := map[string]*zip.File{}
	var unpacked uint64
	for _, member := range archive.File {
		if unpacked += min(member.UncompressedSize64, MaxUnpackedBytes+1); unpacked > MaxUnpackedBytes {
			return errUnpacked
		}
		members[member.Name] = member
	}
	switch {
	case members["word/document.xml"] != nil:
		return readDOCX(b, members["word/document.xml"])
	case members["word/document2.xml"] != nil: // as Word for the web names it
		return readDOCX(b, members["word/document2.xml"])
	case members["xl/workbook.xml"] != nil:
		return readXLSX(b, data, archive)
	case members["content.xml"] != nil, members["xl/workbook.bin"] != nil:
		return errResave
	}
	return errArchive
}
