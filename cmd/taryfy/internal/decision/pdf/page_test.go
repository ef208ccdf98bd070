package pdf

import (
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

func TestWhichPagesAreRecognised(t *testing.T) {
	sheet := cells.Box{Right: 600, Bottom: 800}
	pasted, logo := cells.Box{Left: 60, Top: 300, Right: 540, Bottom: 500}, cells.Box{Left: 60, Top: 20, Right: 540, Bottom: 120}
	sentence := strings.Repeat("slowo", 10)
	for name, c := range map[string]struct {
		seen, hidden string
		drawing      drawing
		scanned      bool
		pictures     int
	}{
		"blank":                          {},
		"text under a letterhead":        {seen: sentence, drawing: drawing{pictures: []cells.Box{logo}}},
		"a table pasted into text":       {seen: sentence, drawing: drawing{pictures: []cells.Box{pasted}}, pictures: 1},
		"a bare scan":                    {drawing: drawing{pictures: []cells.Box{sheet}}, scanned: true},
		"a scan with the scanner's text": {hidden: sentence + "4,10", drawing: drawing{pictures: []cells.Box{sheet}}, scanned: true},
		"a scan with a typed stamp":      {seen: sentence, drawing: drawing{pictures: []cells.Box{sheet}}, scanned: true},
		"prices on headed paper":         {seen: strings.Repeat(sentence, 3) + "4,10", drawing: drawing{pictures: []cells.Box{sheet}}},
		"letters as outlines":            {drawing: drawing{curves: 900}, scanned: true},
		"a font with no letters named":   {seen: strings.Repeat("\ufffd", 50), scanned: true},
	} {
		var glyphs []glyph
		for i, char := range []rune(c.seen + c.hidden) {
			at := float64(50 + 3*i)
			glyphs = append(glyphs, glyph{char: char, box: cells.Box{Left: at, Top: 200, Right: at + 3, Bottom: 206}, spaced: i%5 == 0, hidden: c.hidden != ""})
		}
		c.drawing.sheet = sheet
		if page := c.drawing.page(glyphs); page.Scanned != c.scanned || len(page.Pictures) != c.pictures {
			t.Errorf("%s: scanned is %v, with %d pictures", name, page.Scanned, len(page.Pictures))
		}
	}
}
