package assets

import (
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"taryfy/cmd/taryfy/internal/diag"
)

// Limits on a site's own scripts and styles, far above real use. The bundler has none: it
// overflows its stack on deep nesting, and multiplies out nested rules and repeated imports.
const (
	maxBrackets    = 1000 // open at once, those in strings and comments included
	maxNestedRules = 12
	maxOperators   = 20_000 // in a script, between one of ; { } and the next
	maxImports     = 1000   // of styles, counting each time that a file is reached
)

// withinLimits takes one pass, and so needs no parser.
func withinLimits(file, text string) error {
	style := filepath.Ext(file) == ".css"
	brackets, braces, operators := 0, 0, 0
	for at, c := range []byte(text) {
		switch c {
		case '(', '[':
			brackets, operators = brackets+1, operators+1
		case ')', ']':
			brackets = max(brackets-1, 0)
		case '{':
			braces, operators = braces+1, 0
		case '}':
			braces, operators = max(braces-1, 0), 0
		case ';':
			operators = 0
		case '!', '~', '+', '-', '<', '?', '=', '*':
			operators++
		}
		var why diag.Text
		switch {
		case brackets+braces > maxBrackets:
			why = diag.Say("site.brackets-too-deep", "max-brackets", maxBrackets)
		case style && braces > maxNestedRules:
			why = diag.Say("site.rules-too-deep", "max-nested-rules", maxNestedRules)
		case !style && operators > maxOperators:
			why = diag.Say("site.too-many-operators", "max-operators", maxOperators)
		default:
			continue
		}
		return diag.At(diag.Position{File: file, Line: 1 + strings.Count(text[:at], "\n")}, why)
	}
	return nil
}

// styleImports is which style imports which. The bundler reports them from many goroutines.
type styleImports struct {
	sync.Mutex
	of map[string][]string
}

func (s *styleImports) add(importer, imported string, times int) error {
	s.Lock()
	defer s.Unlock()
	if s.of == nil {
		s.of = map[string][]string{}
	}
	s.of[importer] = append(s.of[importer], slices.Repeat([]string{imported}, times)...)
	left := maxImports
	var follow func(trail []string)
	follow = func(trail []string) {
		for _, name := range s.of[trail[len(trail)-1]] {
			if left--; left < 0 {
				return
			}
			if !slices.Contains(trail, name) {
				follow(append(trail, name))
			}
		}
	}
	if follow([]string{styleEntry}); left < 0 {
		return diag.Say("site.too-many-imports", "max-imports", maxImports)
	}
	return nil
}
