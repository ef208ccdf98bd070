package document

import "taryfy/cmd/taryfy/internal/decision/document/old"

// Row is a row of texts with no places.
type Row = old.Row

// Open reads a file as rows of texts.
func Open(path string) ([]Row, error) { return old.Open(path) }
