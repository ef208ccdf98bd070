// Package phrase knows what the Polish of tariffs means: amounts, units, price
// periods, group symbols and the words that describe customers. It works on
// single strings and knows nothing of tables or files.
package phrase

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

var plainLetters = strings.NewReplacer(
	"ą", "a", "ć", "c", "ę", "e", "ł", "l", "ń", "n", "ó", "o", "ś", "s", "ź", "z", "ż", "z",
	"m ³", "m3", "³", "3", "m^3", "m3", "m 3 ", "m3 ", "m 3)", "m3)", "m 3]", "m3]",
	"–", "-", "—", "-", "−", "-", "‑", "-", "÷", "-", "_", " ", "\n", " ",
)

// Fold returns text in lower case, without Polish accents and with one kind of
// dash. Scans lose accents at random, so all vocabulary is matched in this form.
func Fold(text string) string { return folds.of(text, fold) }

func fold(text string) string {
	if strings.Contains(text, "_") || !strings.Contains(text, " ") { // a name of a field, such as cena_1_12 or woda_rok1
		text = gluedNumber.ReplaceAllString(fieldRange.ReplaceAllString(text, " $1-$2"), "$1 $2")
	}
	folded := mendMisread(strings.TrimSpace(plainLetters.Replace(strings.ToLower(text) + " ")))
	if !strings.Contains(folded, "-") {
		return folded
	}
	return hyphenated.ReplaceAllStringFunc(folded, rejoin)
}

var (
	fieldRange  = regexp.MustCompile(`_m?(\d\d?)_(\d\d)`)
	gluedNumber = regexp.MustCompile(`(?i)(rok|okres)(\d)`)
	hyphenated  = regexp.MustCompile(`[a-z]+- ?[a-z]+`)
)

func rejoin(broken string) string {
	first, second, _ := strings.Cut(broken, "-")
	if whole := first + strings.TrimSpace(second); len(whole)-len(replace("unbroken", whole, "")) > len(first) {
		return whole
	}
	return broken
}

var listMark = regexp.MustCompile(`^(?:[-–—•·*▪●>#]+ ?|\d{1,2}(?:\.\d{1,2})*[.)] |[a-z]\) ?|[a-z]\. |[IVX]{1,4}\. |§ ?\d+\.? )+`)

// Unlisted returns text without its bullet or list number.
func Unlisted(text string) string {
	return strings.TrimSpace(text[len(listMark.FindString(text)):])
}

var markDetails = regexp.MustCompile(`\d+|[a-z]|[IVX]+| `)

// ListStyle returns what the entries of one list have in common, such as "0)"
// for "12) ", or "" for a text that is no entry.
func ListStyle(text string) string {
	return markDetails.ReplaceAllStringFunc(listMark.FindString(text), func(detail string) string {
		switch {
		case detail == " ":
			return ""
		case detail[0] >= 'a':
			return "a"
		case detail[0] >= 'A':
			return "I"
		}
		return "0"
	})
}

// StartsLower reports whether text begins as the middle of a sentence does.
func StartsLower(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLower(first) || first == '(' || first == '['
}

// Shorten cuts text to at most limit characters, at a space where it can.
func Shorten(text string, limit int) string {
	count := 0
	for at := range text {
		if count++; count < limit {
			continue
		}
		if space := strings.LastIndexByte(text[:at], ' '); space > at/2 {
			at = space
		}
		return text[:at] + "…"
	}
	return text
}

var sentenceEnd = regexp.MustCompile(`(?:\pL{4}|zł|VAT|[)%³])[.!?] +\p{Lu}`)

// Sentences splits a paragraph, but not after the short abbreviations of legal text.
func Sentences(text string) []string {
	if !strings.Contains(text, ". ") && !strings.ContainsAny(text, "!?") {
		return []string{text}
	}
	var sentences []string
	start := 0
	for _, end := range sentenceEnd.FindAllStringIndex(text, -1) {
		cut := end[0] + strings.LastIndexByte(text[end[0]:end[1]], ' ')
		sentences = append(sentences, text[start:cut])
		start = cut + 1
	}
	return append(sentences, text[start:])
}
