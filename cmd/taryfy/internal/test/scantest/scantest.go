// Package scantest makes scans for tests: it prints a text with tables on A4 pages,
// wears the pages as a scanner or a camera would, and saves them as users' files.
//
//	pages := scantest.Print(scantest.Sokoly, scantest.Style{})
//	pages[0].Smudge("3,26")
//	file := scantest.PDF(scantest.Fair.Scan(pages...)...)
package scantest

import (
	_ "embed" // for the decisions
	"os"
	"os/exec"
	"testing"
)

// NeedsRecogniser skips a test, but never in CI, if there is no npm to fetch the
// text recogniser with.
func NeedsRecogniser(t testing.TB) {
	t.Helper()
	if _, err := exec.LookPath("npm"); err != nil && os.Getenv("CI") == "" {
		t.Skip("reading a scan needs npm")
	}
}

// Two decisions' real figures and facts, in our words.
var (
	// Sokoly fills one page with 54 net amounts, a column for each period.
	//go:embed decisions/sokoly.txt
	Sokoly string
	// Szczecinek has a page of groups, then a page for each period: 90 pairs of net and gross.
	//go:embed decisions/szczecinek.txt
	Szczecinek string
)

// Small is the quickest text to read: Sokoły's first two groups for water.
const Small = `# Ceny i stawki opłat netto za zaopatrzenie w wodę
Grupa	Rodzaj	od 1 do 12 miesiąca	od 13 do 24 miesiąca	od 25 do 36 miesiąca
grupa 1	cena wody (zł/m³)	2,91	2,97	3,02
	abonament (zł/m-c)	6,32	6,32	6,32
grupa 2	cena wody (zł/m³)	2,91	2,97	3,02
	abonament (zł/m-c)	4,56	4,56	4,56
`
