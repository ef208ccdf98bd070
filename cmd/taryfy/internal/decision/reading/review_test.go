package reading

import (
	"encoding/json"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// scanned makes a page of rows with cells parted by ";". "4,10?4,70" is an unsure
// amount with its other reading, and "#" is illegible.
func scanned(top float64, lines ...string) (rows []cells.Row) {
	for y, text := range lines {
		var row cells.Row
		for x, text := range strings.Split(text, ";") {
			box := cells.Box{Left: float64(x) / 10, Right: float64(x+1) / 10, Top: top + float64(y)/50, Bottom: top + float64(y+1)/50}
			cell := cells.Cell{Text: text, Place: cells.Place{Page: 1, Box: box}}
			if own, other, unsure := strings.Cut(text, "?"); unsure {
				cell.Text, cell.Flaw, cell.Others = own, cells.Unsure, strings.Fields(other)
			} else if text == "#" {
				cell.Text, cell.Flaw = "", cells.Illegible
			}
			row.Cells, row.Table = append(row.Cells, cell), min(x, 1)
		}
		rows = append(rows, row)
	}
	return rows
}

func pageOf(lines ...string) *cells.Document {
	return &cells.Document{Rows: scanned(0, lines...), Pages: []cells.Page{{Number: 1, Scanned: true}}}
}

// values lists the amounts in use, with "!" after each that is doubted.
func values(r *Reading) string {
	var all []string
	for _, a := range r.Amounts {
		if a.Used() {
			all = append(all, a.Value+strings.Repeat("!", min(len(a.Doubts), 1)))
		}
	}
	return strings.Join(all, " ")
}

func TestEvidenceOnAScan(t *testing.T) {
	const years, taxes = "Netto;I rok;II rok;III rok", "Usługa;netto;brutto"
	for _, c := range [][3]string{
		{years, "woda;4,10;4,20;4,30", "4.10 4.20 4.30"},
		{years, "woda;4,10;4,10;4,10", "4.10 4.10 4.10"},
		{years, "woda;4,00;4,60;5,20", "4.00 4.60 5.20"},
		{years, "woda;4,10;4,20?4,70;4,30", "4.10 4.20! 4.30"},
		{years, "woda;4,10;4,80;4,30", "4.10! 4.80! 4.30!"},
		{years, "woda;4,10;4,20;4,03", "4.10 4.20! 4.03!"},
		{years, "woda;4,10;4,20;4,90", "4.10 4.20! 4.90!"},
		{years, "woda;4,10;4,2;4,30", "4.10 4.20! 4.30"},
		{years, "woda;4,10;420;4,30", "4.10 ! 4.30"},
		{years, "woda;4,10;#;4,30", "4.10 ! 4.30"},
		{years, "woda;4,10;©26?;4,30", "4.10 ! 4.30"},
		{years, "woda;4,10;;4,30", "4.10 4.30 !"},
		{years, "woda;#;#;#", "! ! !"},
		{taxes, "woda;4,00?4,60;4,32?", "4.00 4.32"},
		{taxes, "woda;4,60?4,00;4,32", "4.00! 4.32"},
		{taxes, "woda;4,00;4,82?4,32", "4.00 4.32!"},
		{taxes, "woda;4,60;4,32", "4.60! 4.32!"},
	} {
		if got := values(Of(pageOf(c[0], c[1]))); got != c[2] {
			t.Errorf("%s: got %s, want %s", c[1], got, c[2])
		}
	}
}

func TestReviewFollowsACorrectionThroughJSON(t *testing.T) {
	before := Of(pageOf("Netto;I rok;II rok;III rok", "woda;7,12;1,22;7,32"))
	text, err := json.Marshal(before)
	var r Reading
	if err != nil || json.Unmarshal(text, &r) != nil || values(&r) != "7.12! 1.22! 7.32!" {
		t.Fatalf("%v: %s came back as %+v", err, text, r)
	}
	r.Amounts[1].Value = "7.22"
	if r.Review(); values(&r) != "7.12 7.22 7.32" {
		t.Errorf("got %s", values(&r))
	}
}

func TestAddReadsAMissedTableUnderItsTitle(t *testing.T) {
	doc := pageOf("Woda, ceny netto", "Grupa;I rok;II rok", "Grupa 1;4,10;4,20", "Ścieki, ceny netto")
	r := Of(doc)
	r.Add(doc, scanned(0.5, "Grupa;I rok;II rok", "Grupa 1;9,10;9,20"))
	last := r.Amounts[len(r.Amounts)-1]
	if values(r) != "4.10 4.20 9.10 9.20" || last.Group != "S1" || doc.Rows[last.Row].Cells[last.Column].Text != "9,20" {
		t.Errorf("got %+v", r)
	}
	r.Amounts[0].Confirmed = true
	r.Add(doc, scanned(0.02, "Grupa;I rok;II rok", "Grupa 1;4,10;4,25"))
	if values(r) != "4.10 9.10 9.20 4.10 4.25" || len(r.Groups) != 2 {
		t.Errorf("a table read again gave %s in %v", values(r), r.Groups)
	}
}
