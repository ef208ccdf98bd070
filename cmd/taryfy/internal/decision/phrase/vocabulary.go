package phrase

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
)

//go:embed vocabulary.txt
var vocabularyText string

type vocabulary struct {
	wordings map[string][]*pattern // by sense
	senses   map[string][]string   // by the name before the point, in order
}

var known = sync.OnceValue(func() vocabulary {
	v := vocabulary{map[string][]*pattern{}, map[string][]string{}}
	for line := range strings.Lines(vocabularyText) {
		sense, wording, found := strings.Cut(strings.TrimSpace(line), " ")
		if !found || sense == "#" {
			continue
		}
		if facet, meaning, found := strings.Cut(sense, "."); found && v.wordings[sense] == nil {
			v.senses[facet] = append(v.senses[facet], meaning)
		}
		v.wordings[sense] = append(v.wordings[sense], compile(strings.TrimSpace(wording)))
	}
	return v
})

func wordings(sense string) []*pattern {
	found := known().wordings[sense]
	if found == nil {
		panic("the vocabulary has no " + sense)
	}
	return found
}

// Says reports whether folded text has a sense of the vocabulary.
func Says(sense, folded string) bool {
	return slices.ContainsFunc(wordings(sense), func(p *pattern) bool { return p.MatchString(folded) })
}

// First returns the first listed meaning of a facet that folded text has, or "".
func First(facet, folded string) string {
	for _, meaning := range known().senses[facet] {
		if Says(facet+"."+meaning, folded) {
			return meaning
		}
	}
	return ""
}

func every(facet, folded string) []string {
	return slices.DeleteFunc(slices.Clone(known().senses[facet]), func(meaning string) bool { return !Says(facet+"."+meaning, folded) })
}

func only(facet, folded string) string {
	if found := every(facet, folded); len(found) == 1 {
		return found[0]
	}
	return ""
}

// where returns the first place at which folded text has a sense, or -1.
func where(sense, folded string) int {
	first := -1
	for _, p := range wordings(sense) {
		if at := p.FindStringIndex(folded); at != nil && (first < 0 || at[0] < first) {
			first = at[0]
		}
	}
	return first
}

func replace(sense, folded, with string) string {
	for _, p := range wordings(sense) {
		folded = p.ReplaceAllString(folded, with)
	}
	return folded
}
