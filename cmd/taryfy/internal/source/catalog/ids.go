package catalog

import (
	"maps"
	"path/filepath"
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
)

// index finds entries by id. Of two with one id, it holds the published one.
type index struct {
	byID   map[string]*entry
	sorted []string // made on first need
	hints  int
}

func indexOf(entries []*entry) *index {
	byID := make(map[string]*entry, len(entries))
	for _, e := range entries {
		if other := byID[e.tariff.ID]; other == nil || other.isDraft() {
			byID[e.tariff.ID] = e
		}
	}
	return &index{byID: byID}
}

// unknown words the lack of an id. A hint costs a pass over all ids, so only the
// first few get one.
func (x *index) unknown(id string) diag.Text {
	const mostHints = 20
	if x.hints++; x.hints > mostHints {
		return unknownID(id, nil)
	}
	if x.sorted == nil {
		x.sorted = slices.Sorted(maps.Keys(x.byID))
	}
	return unknownID(id, x.sorted)
}

func unknownID(id string, ids []string) diag.Text {
	hint, found := read.Suggest(id, ids)
	if !found {
		hint = diag.Say("source.what-an-id-is")
	}
	return diag.Say("source.no-such-tariff", "id", id, "hint", hint)
}

// refuseSharedIDs blames both files, unless just one of them is a draft.
func refuseSharedIDs(entries []*entry) {
	holders := indexOf(entries).byID
	for _, e := range entries {
		if holder := holders[e.tariff.ID]; holder != e {
			e.sharesID(holder)
			holder.sharesID(e)
		}
	}
}

func (e *entry) sharesID(other *entry) {
	if e.isDraft() || !other.isDraft() {
		e.report(diag.From(e.path, diag.Say("source.id-taken-twice", "path", filepath.Base(other.path), "id", e.tariff.ID)))
	}
}
