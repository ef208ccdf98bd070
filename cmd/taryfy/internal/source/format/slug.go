package format

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// MaxSlug keeps a slug, with its folders, within Windows' limit on a path.
const MaxSlug = 100

// Slug returns a name as an id or a part of an address: lower-case ASCII letters, digits and underscores, with a
// hyphen for every run of anything else.
func Slug(name string) string {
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
