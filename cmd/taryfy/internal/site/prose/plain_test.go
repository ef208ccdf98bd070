package prose

import (
	"math/rand/v2"
	"strings"
	"testing"
)

const plainSample = `## Kto świadczy usługi

Spółka (od 2018 r.) bierze 4,10 zł za m³;
14 dni: tyle jest na zapłatę!

#### Jak liczymy

- Rachunek – co miesiąc.
- „Ogród” odlicza się,
  gdy ma wodomierz.

Koniec.
`

func TestPlainTextIsRenderedAsTheParserWould(t *testing.T) {
	pieces := append(strings.Split(" |  |    |#|# |- |-|+ |=|1.|1) |2|*|_|`|\\|[a](b)|<b>|&amp;|\"|'|:|!|a|\u0085|\u00a0|\xff|---|https://a.pl", "|"), "\n", "\n\n", "\n- ", "\n  ", "\t", "|")
	random, taken := rand.New(rand.NewPCG(1, 2)), 0 //nolint:gosec // repeatable by design
	for round := range 10_000 {
		text := plainSample
		for range min(round, 1+random.IntN(3)) {
			at := random.IntN(len(text))
			text = text[:at] + pieces[random.IntN(len(pieces))] + text[min(len(text), at+random.IntN(2)*random.IntN(20)):]
		}
		got, done := plainHTML(text, 3)
		if !done {
			continue
		}
		if want, err := parsedHTML(text, "../", 3); err != nil || got != want {
			t.Fatalf("%q\ngives %q\nwant  %q, %v", text, got, want, err)
		}
		taken++
	}
	if taken < 1000 {
		t.Errorf("only %d were taken", taken)
	}
}
