package terminal

import (
	"strings"
	"testing"
)

func printed(columns int, use func(*Printer)) string {
	var out strings.Builder
	p := NewPrinter(&out)
	p.width = columns
	use(p)
	p.Flush()
	return out.String()
}

func TestTableAlignsLettersNotBytes(t *testing.T) {
	got := printed(80, func(p *Printer) {
		p.Table("", []Align{Left, Left, Right}, [][]string{{"Łódź", "", "5\u00a0zł"}, nil, {"Ełk\x1b", "", "12,50\u00a0zł"}})
	})
	want := "" +
		"Łódź      5 zł\n" +
		"--------------\n" +
		"Ełk   12,50 zł\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestItemWrapsUnderItselfAndKeepsAmountsWhole(t *testing.T) {
	got := printed(16, func(p *Printer) { p.Item("* ", "Dopłata to 0,40\u00a0zł\nza metr sześcienny.") })
	if want := "* Dopłata to\n  0,40 zł za\n  metr\n  sześcienny.\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestProgressCoversWhatItDrewBefore(t *testing.T) {
	var out strings.Builder
	p := &Progress{out: &out, columns: 13}
	p.Stage("Czytanie taryf")
	p.draw()
	p.Stage("Zapis")(1, 20)
	p.draw()
	p.Clear()
	p.draw()
	if want := "\rCzytanie tar" + "\rZapis: 1/20 " + "\r            \r"; out.String() != want {
		t.Errorf("got %q, want %q", &out, want)
	}
}
