package phrase

import (
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
)

// pattern is a regular expression that is not run on a text with none of its
// words. Every sentence meets dozens of them, and Go's engine is slow to fail.
type pattern struct {
	full     *regexp.Regexp
	words    []string   // every match contains one; nil if there are no such words
	branches []*pattern // of an alternative, each with words of its own
}

func compile(expression string) *pattern {
	p := &pattern{full: regexp.MustCompile(expression)}
	if tree, err := syntax.Parse(expression, syntax.Perl); err == nil {
		p.words = neededWords(tree)
		for _, branch := range tree.Sub {
			if tree.Op == syntax.OpAlternate {
				p.branches = append(p.branches, &pattern{full: regexp.MustCompile(branch.String()), words: neededWords(branch)})
			}
		}
	}
	return p
}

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
		for _, branch := range tree.Sub {
			own := neededWords(branch)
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

func (p *pattern) mayMatch(text string) bool {
	return p.words == nil || slices.ContainsFunc(p.words, func(word string) bool { return strings.Contains(text, word) })
}

func (p *pattern) MatchString(text string) bool {
	if p.branches != nil {
		return slices.ContainsFunc(p.branches, func(branch *pattern) bool { return branch.MatchString(text) })
	}
	return p.mayMatch(text) && p.full.MatchString(text)
}

func (p *pattern) FindStringIndex(text string) []int {
	if !p.mayMatch(text) {
		return nil
	}
	return p.full.FindStringIndex(text)
}

func (p *pattern) FindStringSubmatch(text string) []string {
	if !p.mayMatch(text) {
		return nil
	}
	return p.full.FindStringSubmatch(text)
}

func (p *pattern) FindAllString(text string, most int) []string {
	if !p.mayMatch(text) {
		return nil
	}
	return p.full.FindAllString(text, most)
}

func (p *pattern) ReplaceAllString(text, with string) string {
	if !p.mayMatch(text) {
		return text
	}
	return p.full.ReplaceAllString(text, with)
}
