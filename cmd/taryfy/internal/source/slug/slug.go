// Package slug turns names into parts of addresses.
package slug

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// MaxLength keeps a slug, with its folders, within Windows' limit on a path.
const MaxLength = 100

// Of returns a name in lower-case ASCII letters, digits and underscores, with a
// hyphen for every run of anything else.
func Of(name string) string {
	var out strings.Builder
	gap := false
	for _, r := range norm.NFD.String(strings.ToLower(name)) {
		if r == 'ł' { // the one Polish letter that does not decompose
			r = 'l'
		}
		switch {
		case r >= 'a' && r <= 'z', r >= '0' && r <= '9', r == '_':
			if gap && out.Len() > 0 {
				out.WriteByte('-')
			}
			out.WriteRune(r)
			gap = false
		case !unicode.Is(unicode.Mn, r):
			gap = true
		}
	}
	return out.String()
}
