package form

import (
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
)

// jargon matches, in turn: a user's text in quotes, a key in brackets, a word, a date.
var jargon = regexp.MustCompile(`"[^"]*"|„[^”]*”| \(([a-z_]+)(?:: \w+)?\)|[\pL\d_./]*\pL[\pL\d_]*|\b(\d{4})-(\d\d)-(\d\d)\b`)

// polishToo are keys that a Polish sentence may have as words of its own.
var polishToo = []string{"format", "status", "limit", "powiat", "teryt", "email"}

// InFormWords rewords a check's message for someone who sees labels and not keys.
func InFormWords(problem diag.Diagnostic, top *format.Section) diag.Diagnostic {
	keyNamed := func(name string) *format.Key {
		if own := top.At(problem.Key); own != nil && own.Name == name {
			return own
		}
		for _, section := range top.All() {
			if key := section.Key(name); key != nil {
				return key
			}
		}
		return nil
	}
	reword := func(lang string) string {
		return jargon.ReplaceAllStringFunc(problem.Message.In(lang), func(found string) string {
			parts, key := jargon.FindStringSubmatch(found), keyNamed(found)
			switch {
			case parts[2] != "":
				return parts[4] + "." + parts[3] + "." + parts[2]
			case keyNamed(parts[1]) != nil:
				return ""
			case key != nil && lang == "pl" && len(found) > 3 && !slices.Contains(polishToo, found):
				return "„" + key.Label.PL + "”"
			case key != nil && strings.Contains(found, "_"):
				return "“" + key.Label.In(lang) + "”"
			}
			return found
		})
	}
	return problem.Saying(diag.Text{EN: reword("en"), PL: reword("pl")})
}
