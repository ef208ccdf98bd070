package format

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// MaxSlug keeps a slug, with its folders, within Windows' limit on a path.
const MaxSlug = 100

// Slug returns a name as an id or a part of an address: lower-case ASCII letters, digits and underscores, with a
// hyphen for every run of anything else.
func Slug(name string) string {
	out, gap := make([]byte, 0, 128), false // a constant size keeps it on the stack
	for _, r := range name {
		switch r = plainLetter(unicode.ToLower(r)); {
		case r >= 'a' && r <= 'z', r >= '0' && r <= '9', r == '_':
			if gap && len(out) > 0 {
				out = append(out, '-')
			}
			out, gap = append(out, byte(r)), false
		case r < utf8.RuneSelf || !unicode.Is(unicode.Mn, r):
			gap = true
		}
	}
	return string(out)
}

// plainLetter takes any accents off a small letter.
func plainLetter(r rune) rune {
	if r == 'ł' { // the one Polish letter that does not decompose
		return 'l'
	}
	if r >= utf8.RuneSelf && unicode.IsLetter(r) {
		if parts := norm.NFD.PropertiesString(string(r)).Decomposition(); parts != nil {
			r, _ = utf8.DecodeRune(parts)
		}
	}
	return r
}
