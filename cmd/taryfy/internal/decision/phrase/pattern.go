package phrase

import (
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
	"sync"
)

// pattern is a regular expression that is not run on a text with none of its
// words. Every sentence meets dozens of them, and Go's engine is slow to fail.
// It is compiled on first use, as most commands read no document.
type pattern struct {
	source string
	ready  func() []branch // the whole expression, then its alternatives
}

type branch struct {
	*regexp.Regexp

	words []string // every match contains one; nil if there are no such words
}

func compile(expression string) *pattern {
	return &pattern{expression, sync.OnceValue(func() []branch {
		whole := regexp.MustCompile(expression)
		tree, _ := syntax.Parse(expression, syntax.Perl) // it has just compiled
		branches := []branch{{whole, neededWords(tree)}}
		for _, sub := range tree.Sub {
			if tree.Op == syntax.OpAlternate {
				branches = append(branches, branch{regexp.MustCompile(sub.String()), neededWords(sub)})
			}
		}
		return branches
	})}
}

func (p *pattern) full() branch { return p.ready()[0] }

func neededWords(tree *syntax.Regexp) (words []string) {
	switch tree.Op {
	case syntax.OpLiteral:
		if tree.Flags&syntax.FoldCase == 0 {
			return []string{string(tree.Rune)}
		}
	case syntax.OpCharClass:
		if slices.Equal(tree.Rune, []rune{'0', '9'}) {
			return strings.Split("0123456789", "")
		}
	case syntax.OpCapture, syntax.OpPlus, syntax.OpRepeat:
		if tree.Op != syntax.OpRepeat || tree.Min > 0 {
			return neededWords(tree.Sub[0])
		}
	case syntax.OpAlternate:
		for _, sub := range tree.Sub {
			own := neededWords(sub)
			if own == nil {
				return nil
			}
			words = append(words, own...)
		}
	case syntax.OpConcat:
		for _, part := range tree.Sub {
			if own := neededWords(part); own != nil && (words == nil || commonness(own) < commonness(words)) {
				words = own
			}
		}
	default:
	}
	return words
}

// commonness guesses how often one of the words occurs: short ones do most.
func commonness(words []string) (score float64) {
	for _, word := range words {
		if word = strings.TrimSpace(word); strings.Trim(word, "abcdefghijklmnopqrstuvwxyz") != "" {
			score += 0.01 / float64(len(word))
		} else {
			score += 1 / float64(int(1)<<(3*min(len(word), 8)))
		}
	}
	return score
}

func (b branch) mayMatch(text string) bool {
	return b.words == nil || slices.ContainsFunc(b.words, func(word string) bool { return strings.Contains(text, word) })
}

func (p *pattern) MatchString(text string) bool {
	branches := p.ready()
	return slices.ContainsFunc(branches[min(1, len(branches)-1):], func(b branch) bool { return b.mayMatch(text) && b.MatchString(text) })
}

func (p *pattern) FindStringIndex(text string) []int {
	if !p.full().mayMatch(text) {
		return nil
	}
	return p.full().FindStringIndex(text)
}

func (p *pattern) FindStringSubmatch(text string) []string {
	if !p.full().mayMatch(text) {
		return nil
	}
	return p.full().FindStringSubmatch(text)
}

func (p *pattern) FindAllString(text string, most int) []string {
	if !p.full().mayMatch(text) {
		return nil
	}
	return p.full().FindAllString(text, most)
}

func (p *pattern) ReplaceAllString(text, with string) string {
	if !p.full().mayMatch(text) {
		return text
	}
	return p.full().ReplaceAllString(text, with)
}
