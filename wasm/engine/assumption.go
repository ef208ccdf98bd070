package engine

import (
	"slices"
	"strings"
)

// Assumption is something that a bill rests on, though nobody gave or stated it.
type Assumption int

// What a bill may assume.
const (
	AssumedUse    Assumption = iota // it is neither measured nor set by a norm known to apply
	AssumedPrices                   // the term is over, and its last prices are taken to go on
)

// Assumes reports whether the bill rests on the assumption.
func (b *Bill) Assumes(what Assumption) bool {
	return slices.ContainsFunc(b.Notes, func(n Note) bool {
		if what == AssumedPrices {
			return n.Code == NoteLapsed
		}
		return n.Code == "typical_use" || n.Code == "norm_assumed" || strings.HasPrefix(n.Code, "faulty_")
	})
}
