package theme

import (
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/words"
)

// Check lists the faults that a site's own messages and templates show before any page is rendered.
func Check(source string, english bool) (problems diag.List) {
	add := func(err error) {
		if placed := diag.Placed(err); placed != nil {
			problems = append(problems, placed...)
		} else if err != nil {
			problems = append(problems, diag.From(Templates(source).Own, err))
		}
	}
	_, err := Messages(source, "pl")
	if add(err); english {
		_, err = Messages(source, "en")
		add(err)
	}
	_, err = Parse(source, new(words.Catalogue))
	add(err)
	return problems
}
