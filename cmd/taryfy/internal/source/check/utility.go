package check

import (
	"regexp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"taryfy/cmd/taryfy/internal/source/format"
)

var legalForm = regexp.MustCompile(`-(sp(olka)?-?z-?(o-?o|ograniczona-odpowiedzialnoscia)|s-?a|spolka-akcyjna)\b`)

// UtilityKey is the same for the spellings that surely name one utility: those that differ
// in case, accents, punctuation, or a legal form that it may have gained or lost.
func UtilityKey(name string) string { return strings.Join(utilityWords(name), "") }

func utilityWords(name string) []string {
	return strings.Split(legalForm.ReplaceAllString(format.Slug(name), ""), "-")
}

// utilityName is a name taken apart: "Zakład Komunalny" and, from "w Sokołach", its seat.
type utilityName struct {
	words []string
	seat  string
}

func parseUtility(name string) utilityName {
	const mostWords, longestWord = 16, 30
	words := utilityWords(name)
	words = words[:min(len(words), mostWords)]
	for i, word := range words {
		words[i] = word[:min(len(word), longestWord)]
	}
	for i := len(words) - 2; i > 0; i-- {
		if (words[i] == "w" || words[i] == "we") && len(words[i+1]) > 2 {
			rest := strings.TrimSuffix(strings.Join(words[:i], " "), " z siedziba")
			return utilityName{strings.Split(rest, " "), words[i+1]}
		}
	}
	return utilityName{words: words}
}

// without drops the words that name any of the places.
func (n utilityName) without(places []string) []string {
	words := slices.DeleteFunc(slices.Clone(n.words), func(word string) bool {
		return slices.ContainsFunc(places, func(place string) bool { return samePlace(word, place) })
	})
	if len(words) == 0 || len(words) == 1 && words[0] == "urzad" {
		return []string{"gmina"} // which supplies the water itself
	}
	return words
}

// samePlace sees through inflection: Sokoły and Sokołach, Ełk and Ełku.
func samePlace(a, b string) bool {
	stem := max(3, min(len(a), len(b))-2)
	return len(a) >= stem && len(b) >= stem && a[:stem] == b[:stem]
}

// couldBeOneUtility reports whether one name may be the other abbreviated, shortened,
// reordered or mistyped. Two that name different seats are two.
func couldBeOneUtility(one, other, gmina string) bool {
	first, second := parseUtility(one), parseUtility(other)
	if first.seat != "" && second.seat != "" && !samePlace(first.seat, second.seat) && levenshtein.ComputeDistance(first.seat, second.seat) > len(first.seat)/4 {
		return false
	}
	places := append(strings.Split(format.Slug(gmina), "-"), first.seat, second.seat, "gmina", "miasto")
	a, b := first.without(places), second.without(places)
	return mistyped(strings.Join(a, ""), strings.Join(b, "")) || shortens(a, b) || shortens(b, a)
}

func mistyped(a, b string) bool {
	shorter := min(len(a), len(b))
	return a == b || shorter >= 3 && levenshtein.ComputeDistance(a, b) <= min(1+shorter/16, 3)
}

func isLinkWord(word string) bool {
	return slices.Contains([]string{"i", "w", "z", "oraz", "dla", "do"}, word)
}

func shortens(short, long []string) bool {
	letters := strings.Join(short, "")
	main := slices.DeleteFunc(slices.Clone(long), isLinkWord)
	var initials string
	for _, word := range main {
		initials += word[:min(len(word), 1)]
	}
	among := func(word string) bool {
		return isLinkWord(word) || slices.ContainsFunc(long, func(other string) bool { return sameWord(word, other) })
	}
	switch {
	case len(letters) < 2:
		return false
	case len(short) == 1 && len(letters) <= len(initials)+3 && len(initials) >= 3 && strings.Contains(letters, initials):
		return true // ZGKiM, once the utility took on housing too
	case len(short) == 1 && len(long) == 1:
		return len(letters) >= 3 && strings.Contains(long[0], letters)
	}
	return !slices.ContainsFunc(short, func(word string) bool { return !among(word) }) || abbreviates(letters, long, len(main)/3)
}

// sameWord allows for an ending or a typo in a word that is long enough to tell.
func sameWord(a, b string) bool {
	return a == b || min(len(a), len(b)) >= 5 && (mistyped(a, b) || samePlace(a, b) && max(len(a), len(b))-min(len(a), len(b)) <= 2)
}

// abbreviates reports whether letters are the beginnings of the words, in order, as in ZGK,
// PWiK or Wod-Kan. Link words, and up to spare others, may be left out.
func abbreviates(letters string, words []string, spare int) bool {
	// skipped[n] is the fewest words left out in spelling the first n letters.
	const impossible = 1 << 10
	skipped := slices.Repeat([]int{impossible}, len(letters)+1)
	skipped[0] = 0
	for _, word := range words {
		next := slices.Clone(skipped)
		for n := range next {
			if !isLinkWord(word) {
				next[n]++
			}
		}
		for n, count := range skipped {
			for k := 0; count < impossible && k < len(word) && n+k < len(letters) && word[k] == letters[n+k]; k++ {
				next[n+k+1] = min(next[n+k+1], count)
			}
		}
		skipped = next
	}
	return skipped[len(letters)] <= spare
}
