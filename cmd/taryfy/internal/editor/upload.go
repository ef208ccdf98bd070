package editor

import (
	"errors"
	"io"
	"net/http"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/queue"
)

// What one upload may hold. A single file may be as large as document.MaxFileBytes.
const (
	maxUploadFiles = 200
	maxUploadBytes = 500 << 20
)

// limits are stated beside the file input, which also refuses an excess before sending it.
type limits struct{ FileBytes, FileMB, Files, TotalMB int }

var uploadLimits = limits{document.MaxFileBytes, document.MaxFileBytes >> 20, maxUploadFiles, maxUploadBytes >> 20}

var errUploadTooLarge = refusal{http.StatusRequestEntityTooLarge,
	diag.Say("editor.upload-too-large", "max-upload-files", maxUploadFiles, "max-upload-bytes", maxUploadBytes>>20)}

// upload queues each file as a decision, but pictures as the pages of one.
func (s *server) upload(v *visit) error {
	var documents [][]document.File
	if v.action == "type" {
		documents = append(documents, nil)
	} else {
		files, err := receive(v)
		if err != nil {
			return err
		}
		var pictures []document.File
		for _, file := range files {
			if document.IsPicture(file.Data) {
				pictures = append(pictures, file)
			} else {
				documents = append(documents, []document.File{file})
			}
		}
		if pictures != nil {
			documents = append(documents, queue.InPageOrder(pictures))
		}
	}
	if documents == nil {
		return refusal{http.StatusBadRequest, diag.Say("editor.file-missing")}
	}
	for _, files := range documents {
		job, err := s.queue.Add(files, v.URL.Query().Get("po"))
		if err != nil {
			return err
		} else if len(documents) == 1 {
			return v.goTo(jobAddress(job))
		}
	}
	return v.done("", "queued", "")
}

func receive(v *visit) (files []document.File, err error) {
	if v.ContentLength > maxUploadBytes {
		return nil, errUploadTooLarge
	}
	v.Body = http.MaxBytesReader(v.w, v.Body, maxUploadBytes)
	parts, err := v.MultipartReader()
	for err == nil {
		part, failure := parts.NextPart()
		if err = failure; err != nil || part.FileName() == "" {
			continue
		}
		file := document.File{Name: diag.Printable(part.FileName())}
		file.Data, err = io.ReadAll(io.LimitReader(part, document.MaxFileBytes+1))
		if files = append(files, file); len(files) > maxUploadFiles {
			return nil, errUploadTooLarge
		} else if len(file.Data) > document.MaxFileBytes {
			return nil, refusal{http.StatusRequestEntityTooLarge, diag.Say("editor.file-too-large", "name", file.Name, "file-mb", uploadLimits.FileMB)}
		}
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return nil, errUploadTooLarge
	} else if err != io.EOF { //nolint:errorlint // a wrapped EOF is a body that was cut short
		return nil, refusal{http.StatusBadRequest, diag.Say("editor.upload-cut-short")}
	}
	return files, nil
}
