// Package decision turns a decision or a price notice into a draft, in stages: its
// files become cells with places (document), each amount in them gets a role
// (reading), and those are written as a tariff file (draft) or compared with one (against).
package decision

import (
	"context"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

// Read reads the files of one decision. Its errors are diagnostics, or the context's.
func Read(ctx context.Context, paths []string, options document.Options) (*cells.Document, *reading.Reading, error) {
	files, err := document.Load(paths...)
	if err != nil {
		return nil, nil, err
	}
	doc, err := document.Read(ctx, files, options)
	if err != nil {
		return nil, nil, err
	}
	r := reading.Of(doc)
	if err := r.TooLarge(); err != nil {
		return nil, nil, diag.From(paths[0], err)
	}
	return doc, r, nil
}
