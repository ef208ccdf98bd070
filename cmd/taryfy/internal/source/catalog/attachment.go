package catalog

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"path/filepath"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

const maxAttachmentSize = 50 << 20

func checkAttachments(entries []*entry) {
	InParallel(len(entries), nil, func(i int) {
		e := entries[i]
		if e.tariff.Decision.File == "" || e.problems.Errors() > 0 {
			return
		}
		name := e.tariff.Decision.File
		var err error
		if e.attachment, err = findPDF(e.source.Folder(), name); err != nil {
			e.report(e.at("decision", "file").Saying(diag.Say("source.cannot-attach", "name", name, "cause", err)))
		}
	})
}

// findPDF returns the path of a PDF that is fit to be published.
func findPDF(folder textfile.File, name string) (string, error) {
	file := folder.Join(filepath.FromSlash(name))
	if err := requireInside(folder.Path, file.Path); err != nil && !errors.Is(err, fs.ErrNotExist) { // an unsaved file is no link
		return "", err
	}
	switch info, err := file.Stat(); {
	case err != nil:
		return "", err
	case !info.Mode().IsRegular():
		return "", diag.Say("source.attachment-not-a-file")
	case info.Size() > maxAttachmentSize:
		return "", diag.Say("source.attachment-too-large", "max-attachment-size", maxAttachmentSize>>20)
	}
	pdf, err := file.Open()
	if err != nil {
		return "", err
	}
	defer pdf.Close()
	const signatureWithin = 1024 // as PDF viewers allow
	head, err := io.ReadAll(io.LimitReader(pdf, signatureWithin))
	if err != nil {
		return "", err
	}
	if !bytes.Contains(head, []byte("%PDF-")) {
		return "", diag.Say("source.attachment-not-pdf")
	}
	return file.Path, nil
}

func requireInside(folder, path string) error {
	folder, err := resolved(folder)
	if err != nil {
		return err
	}
	if path, err = resolved(path); err != nil {
		return err
	}
	if relative, err := filepath.Rel(folder, path); err != nil || !filepath.IsLocal(relative) {
		return diag.Say("source.attachment-leads-out")
	}
	return nil
}

func resolved(path string) (string, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(absolute)
}
