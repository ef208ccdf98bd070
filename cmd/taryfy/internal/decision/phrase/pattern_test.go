package phrase

import (
	"regexp"
	"testing"
)

func TestPatternMatchesAsItsExpressionDoes(t *testing.T) {
	texts := []string{"", "cena", "CENA", "ceny wody", "abonament 5 zl", "za 12 m3", "b", "abbc", "rok", "1 rok", "zl/m-c"}
	for _, expression := range []string{
		`\bcen[ay]\b|abonam`, `(?i)cena`, `^(?:za )?\d+ ?m3$|^$`, `ab{0,2}c|b+`, `(?:rok)?$`, `\d (?:rok|zl)|[^a-z]`, `zl/(?:m-?c|m3)`,
	} {
		fast, plain := compile(expression), regexp.MustCompile(expression)
		for _, text := range texts {
			if want := plain.MatchString(text); fast.MatchString(text) != want || (fast.FindStringIndex(text) != nil) != want {
				t.Errorf("%s on %q: want %v", expression, text, want)
			}
		}
	}
}

func TestOneSlipInADecisiveWordIsMended(t *testing.T) {
	for text, want := range map[string]string{
		"opłata abonarnentowa": "oplata abonamentowa", "ab0nament": "abonament", "abnament": "abonament",
		"cena wskaź nikowa": "cena wskaznikowa", "abonent": "abonent", "dokument": "dokument",
	} {
		if got := Fold(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
