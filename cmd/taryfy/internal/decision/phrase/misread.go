package phrase

import "strings"

// oneAsLetter finds I, l or | where a range of months has a 1.
var oneAsLetter = compile(`\b(od |do )[il|!]([2389]\b| do \d)`)

// mendMisread restores the words that scans and typists most often spoil.
func mendMisread(folded string) string {
	folded = oneAsLetter.ReplaceAllString(folded, "${1}1$2")
	for _, spelling := range known().senses["spelling"] {
		folded = replace("spelling."+spelling, folded, spelling)
	}
	for _, wording := range wordings("decisive") {
		stem := wording.source
		// One half of the stem is whole.
		half := len(stem) / 2
		if strings.Contains(folded, stem) || !strings.Contains(folded, stem[:half]) && !strings.Contains(folded, stem[half+1:]) {
			continue
		}
		folded = strings.ReplaceAll(folded, strings.Replace(stem, "m", "rn", 1), stem)
		for at := range len(folded) {
			if at > 0 && folded[at-1] >= 'a' {
				continue
			}
			if length := oneSlipFrom(stem, folded[at:]); length > 0 {
				folded = folded[:at] + stem + folded[at+length:]
				break
			}
		}
	}
	return folded
}

// oneSlipFrom returns the length of the start of text that is stem but for one
// slip between its first and last letters, or 0.
func oneSlipFrom(stem, text string) int {
	same := 0
	for same < min(len(stem), len(text)) && stem[same] == text[same] {
		same++
	}
	if same == 0 || same >= len(stem)-2 || same == len(text) {
		return 0
	}
	switch {
	case strings.HasPrefix(text[same+1:], stem[same+1:]):
		return len(stem)
	case strings.HasPrefix(text[same+1:], stem[same:]):
		return len(stem) + 1
	case strings.HasPrefix(text[same:], stem[same+1:]):
		return len(stem) - 1
	}
	return 0
}
