package scan

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

var (
	// The model has no ³, and gives whatever mark looks most like it.
	cubePattern = regexp.MustCompile(`(^|[/\d(\[])m[*?”“"'’°>^` + "`" + `]+`)
	// It is also unsure of a thin ł.
	zlotyPattern = regexp.MustCompile(`(^|[\d(\[])z(?:[łltI1!|{]/|[ltI!|{]([/.,)\]]|$)|[łl]V)`)
	// An amount in which an upright stroke can only be a 1.
	onesPattern = regexp.MustCompile(`^[\dIl|]+,[\dIl|]{2}$`)
	// A word in which an upright stroke may be a 1 or a Roman I.
	strokesPattern = regexp.MustCompile(`^[(]?[A-ZŚ]{0,2}[-.]?[\d]*[IlL|!\][][Il|!\d]*(-\d+)?[.,:)]?$`)
)

const strokes = "Il|!]["

// spell mends what the recogniser cannot tell by itself.
func (p *page) spell(w *word) {
	w.text = cubePattern.ReplaceAllString(w.text, "${1}m³")
	w.text = zlotyPattern.ReplaceAllStringFunc(w.text, func(found string) string {
		lead, rest, _ := strings.Cut(found, "z")
		return lead + "zł" + strings.Replace(string([]rune(rest)[1:]), "V", "/", 1)
	})
	if onesPattern.MatchString(w.text) {
		w.text = strings.NewReplacer("I", "1", "l", "1", "|", "1").Replace(w.text)
	}
	if strokesPattern.MatchString(w.text) {
		p.tellOnes(w)
	}
	if len(w.text) >= 3 && strings.Trim(w.text, "0123456789") == "" && p.hasDecimalComma(w) {
		w.text = w.text[:len(w.text)-2] + "," + w.text[len(w.text)-2:]
	}
}

var companyPattern = regexp.MustCompile(`^[0oO][.,][0oO](?:[.,]([,;)”"]*))?$`)

// spellCompany mends the end of "Sp. z o.o.", which passes for a figure.
func spellCompany(before, w *word) bool {
	bare := strings.TrimRight(before.text, dust)
	found := strings.HasSuffix(strings.ToLower(bare), "z") && companyPattern.MatchString(w.text)
	if found {
		before.text, w.text = bare, companyPattern.ReplaceAllString(w.text, "o.o.$1")
	}
	return found
}

// spellCube mends a ³ that a space parts from its m.
func spellCube(before, w *word) {
	if before.text == "m" || strings.HasSuffix(before.text, "/m") {
		w.text = strings.TrimPrefix(cubePattern.ReplaceAllString("m"+w.text, "${1}m³"), "m")
	}
}

// hasDecimalComma looks under a figure for one narrow tail, two digits from its end.
// The recogniser overlooks a comma that a tight font tucks under a 7 or between 1s.
func (p *page) hasDecimalComma(w *word) bool {
	cutting, height := p.Cut(*w.line, w.left, w.right), float64(w.line.Height)
	var tail span
	for x := w.left; x < w.right; x++ {
		if cutting.At(float64(x), float64(w.line.Baseline)+0.07*height) >= 90 {
			tail = span{cmp.Or(tail.from, x), x + 1}
		}
	}
	digitsAfter := float64(w.right-tail.to) / (float64(w.right-w.left) - tail.width()) * float64(len(w.text))
	return tail.width() > 0 && tail.width() <= 0.3*height && digitsAfter > 1.5 && digitsAfter < 2.5
}

var romanPattern = regexp.MustCompile(`^(I[IV]+|V)[.,:]?$`)

// spellOnes reads a lone I as 1 after a word that the page follows with Arabic numbers
// and never with Roman ones, as in "Grupa I" above "Grupa 2".
func (p *page) spellOnes() {
	arabic, roman := map[string]bool{}, map[string]bool{}
	for _, line := range p.lines {
		for i, w := range line[1:] {
			before := line[i].text
			arabic[before] = arabic[before] || hasDigit(w.text) && digitsPattern.MatchString(w.text)
			roman[before] = roman[before] || romanPattern.MatchString(w.text)
		}
	}
	for _, line := range p.lines {
		for i, w := range line[1:] {
			if before := line[i].text; strings.TrimRight(w.text, ".,:") == "I" && arabic[before] && !roman[before] {
				w.text = "1" + w.text[1:]
			}
		}
	}
}

// tellOnes looks at the print of a word's upright strokes.
func (p *page) tellOnes(w *word) {
	tall := slices.DeleteFunc(w.glyphs(), func(g sheet.Glyph) bool { return 10*g.Box.Dy() < 7*w.line.Height })
	letters, next := []rune(w.text), 0
	if len(tall) != len([]rune(strings.NewReplacer(".", "", ",", "", ":", "", "-", "").Replace(w.text))) {
		return
	}
	for i, letter := range letters {
		if strings.ContainsRune(".,:-", letter) {
			continue
		}
		afterCapital := i > 0 && letter == 'l' && strings.ContainsRune("AP", letters[i-1]) // Al. and Pl. in addresses
		if strings.ContainsRune(strokes, letter) && !afterCapital || letter == 'L' && 5*tall[next].Box.Dx() < 3*w.line.Height {
			if letters[i] = 'I'; p.lean(w.line, tall[next]) > leastLean(letter) {
				letters[i] = '1'
			}
		}
		next++
	}
	w.text = string(letters)
}

// leastLean makes a stroke a 1. It takes more to overrule a reading that is a word.
func leastLean(read rune) float64 {
	if read == 'I' {
		return 0.012
	}
	return 0.004
}

// lean is how far a stroke's head stands to the left of its stem, in its heights.
func (p *page) lean(line *sheet.Line, g sheet.Glyph) float64 {
	cutting := p.Cut(*line, g.Box.Min.X, g.Box.Max.X)
	centre := func(from, to int) float64 {
		moment, mass := 0.0, 1.0
		for y := g.Box.Min.Y + from*g.Box.Dy()/10; y < g.Box.Min.Y+to*g.Box.Dy()/10; y++ {
			for x := range g.Box.Dx() + 2 {
				ink := float64(cutting.At(float64(g.Box.Min.X+x-1), float64(y)))
				moment, mass = moment+float64(x)*ink, mass+ink
			}
		}
		return moment / mass
	}
	return (centre(4, 8) - centre(0, 3)) / float64(g.Box.Dy())
}
