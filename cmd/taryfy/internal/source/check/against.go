package check

import (
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/tariff"
)

// Comparison finds where a tariff departs from the decision that it was typed from.
type Comparison func(*tariff.Tariff) []Difference

// Difference is one such departure. It becomes a warning unless a note acknowledges it.
type Difference struct {
	Code    string
	Group   *tariff.Group // nil where it is about the tariff's own keys
	About   string        // the key, as a note's "about" names it
	Period  int           // 0 for all
	Path    []any         // the keys and indexes that lead to its place in the file
	Message diag.Text
}

func (c *checker) against(decision Comparison) {
	for _, d := range decision(c.Tariff) {
		c.code = d.Code
		c.warn(subject{d.Group, d.About, d.Period}, d.Path, d.Message)
	}
}
