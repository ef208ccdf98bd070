package read

import (
	"strings"

	"github.com/agnivade/levenshtein"

	"taryfy/cmd/taryfy/internal/diag"
)

// Suggest words a hint at the word that text is most likely a slip for, or the
// beginning of.
func Suggest(text string, words []string) (hint diag.Text, found bool) {
	near := nearest(text, words)
	return didYouMean(near), near != ""
}

func didYouMean(word string) diag.Text {
	return diag.Say("source.did-you-mean", "word", word)
}

// nearest returns the word that text is most likely a slip for, or "".
func nearest(text string, words []string) string {
	const longestWord = 40
	if len(text) > longestWord {
		return ""
	}
	best, least := "", 2+len(text)/4
	for _, word := range words {
		if distance := levenshtein.ComputeDistance(text, word); distance < least {
			best, least = word, distance
		} else if best == "" && len(text) > 2 && strings.HasPrefix(word, text) {
			best = word
		}
	}
	return best
}
