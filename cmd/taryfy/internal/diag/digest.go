package diag

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

const warningsInDigest = 10

// Digest is In for a command whose job is not checking: the first few warnings, a
// count of the others by kind, and then every error, where it stays in sight.
func (l List) Digest(lang string) string {
	var shown List
	hidden := map[string]int{}
	for _, d := range l {
		switch {
		case !d.Warning:
		case len(shown) < warningsInDigest:
			shown = append(shown, d)
		default:
			hidden[d.Code]++
		}
	}
	text := shown.In(lang)
	if len(hidden) > 0 {
		var kinds []string
		for _, code := range slices.Sorted(maps.Keys(hidden)) {
			kinds = append(kinds, fmt.Sprintf("%d %s", hidden[code], code))
		}
		text += Say("common.more-warnings", "list", strings.Join(kinds, ", ")).In(lang)
	}
	return text + l.WithoutWarnings().In(lang)
}
