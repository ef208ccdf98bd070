package layout

import (
	"regexp"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

var token = regexp.MustCompile(`[^\s|+=]+`)

// drawn makes a page of a picture in ASCII, where | and = are rules and + is both. A
// word that ends in ? is unsure, and # is illegible. Each mark is nudged as on a scan.
func drawn(picture string) cells.Print {
	const width, height, across, down = 600, 840, 5, 12
	printed := cells.Print{Width: width, Height: height}
	box := func(left, top, right, bottom float64) cells.Box {
		nudge := float64(int(left*7+top*13)%5-2) * 0.3
		return cells.Box{Left: (left*across + 40 + nudge) / width, Top: (top*down + 100 + nudge) / height, Right: (right*across + 40 + nudge) / width, Bottom: (bottom*down + 100 + nudge) / height}
	}
	for row, text := range strings.Split(picture, "\n") {
		y := float64(row)
		for _, at := range token.FindAllStringIndex(text, -1) {
			w := cells.Word{Text: text[at[0]:at[1]], Box: box(float64(at[0]), y+0.08, float64(at[1]), y+0.92)}
			if w.Text == "#" {
				w.Text, w.Flaw = "", cells.Illegible
			} else if read, unsure := strings.CutSuffix(w.Text, "?"); unsure {
				w.Text, w.Flaw, w.Others = read, cells.Unsure, []string{"1,22"}
			}
			printed.Words = append(printed.Words, w)
		}
		for column, mark := range []byte(text) {
			if x := float64(column); mark == '|' {
				printed.Rules = append(printed.Rules, box(x+0.5, y-0.5, x+0.5, y+1.5))
			} else if mark == '=' {
				printed.Rules = append(printed.Rules, box(x-0.5, y+0.5, x+1.5, y+0.5))
			}
		}
	}
	return printed
}

func shown(rows []cells.Row) string {
	var lines []string
	for _, row := range rows {
		var texts []string
		for _, cell := range row.Cells {
			if texts = append(texts, strings.ReplaceAll(cell.Text, "\n", "¶")); cell.Flaw != "" {
				texts[len(texts)-1] += "{" + strings.Join(append([]string{string(cell.Flaw)}, cell.Others...), " ") + "}"
			}
		}
		lines = append(lines, strings.Join(texts, "|"))
	}
	return "\n" + strings.Join(lines, "\n")
}

var pictures = map[string][2]string{
	"no frame": {`
 Grupa |  netto  | brutto
=======+=========+========
 W1    |  7,22?  |   #`, `
Grupa|netto|brutto
W1|7,22{unsure 1,22}|{illegible}`},

	"a rule too faint to see between prices": {`
+=======+==================+
| Grupa |  netto    brutto |
+=======+==================+
| W1    |  4,00     4,32   |
+=======+==================+`, `
Grupa|netto|brutto
W1|4,00|4,32`},

	"pieces of rules lost": {`
+=======+========+========+
| Grupa |  netto | brutto |
+=======+========+========+
| W1    |  4,00    4,32   |
+=======+========+        +
| W2    |  5,00  | 5,40   |
+=======+========+========+`, `
Grupa|netto|brutto
W1|4,00|4,32
W2|5,00|5,40`},

	"no rules between the rows": {`
+=========+===========+======+
| Grupa 1 | cena      | 4,00 |
|         | abonament | 6,00 |
| Grupa 2 | cena      | 5,00 |
|         | abonament | 7,00 |
+=========+===========+======+`, `
Grupa 1|cena|4,00
|abonament|6,00
Grupa 2|cena|5,00
|abonament|7,00`},

	"net above gross stays one cell": {`
+===========+======+
| cena wody | 4,00 |
| za m3     | 4,32 |
+===========+======+`, `
cena wody¶za m3|4,00¶4,32`},

	"wrapped labels of stacked prices": {`
+===============+======+
| 1. Cena wody  | 4,00 |
| 2. Stawka     | 6,00 |
| abonamentowa  |      |
+===============+======+`, `
1. Cena wody|4,00
2. Stawka¶abonamentowa|6,00`},

	"a frame around a title and a table": {`
+========================+
| Woda                   |
|  +======+======+       |
|  | W1   | 4,00 |       |
|  +======+======+       |
+========================+`, `
Woda
W1|4,00`},

	"a table in a cell": {`
+====+======================+
|    |  +===========+====+  |
| W1 |  | cena      |4,00|  |
|    |  +===========+====+  |
|    |  | abonament |6,00|  |
|    |  +===========+====+  |
+====+======================+`, `
W1|cena|4,00
W1|abonament|6,00`},

	"rules across show a merged label": {`
==============================
 Grupa 1   cena         4,00
          ====================
           abonament    6,00
==============================
 Grupa 2   cena         5,00
==============================`, `
Grupa 1|cena|4,00
Grupa 1|abonament|6,00
Grupa 2|cena|5,00`},

	"a column of numbers, and a misread heading": {`
1    Grupa 1    cena      4,00
2.   Grupa 2    cena      5,00

Lp.  Grupa      Rodzaj   od1do12?
1.   Grupa 1    cena      9,00`, `
1|Grupa 1|cena|4,00
2.|Grupa 2|cena|5,00
Lp.|Grupa|Rodzaj|od1do12{unsure 1,22}
1.|Grupa 1|cena|9,00`},

	"a justified sentence is no table": {`
cena  wody  dla  domow  wynosi  4,10  zl  za  metr`, `
cena wody dla domow wynosi 4,10 zl za metr`},

	"descriptions with no prices": {`
Grupa 1     domy, w ktorych zuzycie
            mierzy wodomierz
Grupa 2     sklepy i warsztaty`, `
Grupa 1|domy, w ktorych zuzycie¶mierzy wodomierz
Grupa 2|sklepy i warsztaty`},
}

func TestPictures(t *testing.T) {
	for name, c := range pictures {
		if got := shown(Rows([]cells.Print{drawn(c[0])}, 1)); got != c[1] {
			t.Errorf("%s: got%s\nwant%s", name, got, c[1])
		}
	}
}

// FuzzPages wants every word of a lone page in some cell, and any pages in even tables.
func FuzzPages(f *testing.F) {
	for _, c := range pictures {
		f.Add(c[0], c[0])
	}
	f.Fuzz(func(t *testing.T, first, second string) {
		printed := drawn(first)
		found := map[string]bool{}
		for _, row := range Rows([]cells.Print{printed}, 1) {
			for word := range strings.FieldsSeq(row.Text()) {
				found[word] = true
			}
		}
		for _, w := range printed.Words {
			if len(w.Text) == len("4,00") && anyAmount.MatchString(w.Text) && strings.Trim(w.Text, "0123456789") == "," && !found[w.Text] {
				t.Errorf("%q is lost", w.Text)
			}
		}
		widths := map[int]int{0: 1}
		for _, row := range Rows([]cells.Print{printed, drawn(second)}, 1) {
			if widths[row.Table] == 0 {
				widths[row.Table] = len(row.Cells)
			}
			if len(row.Cells) != widths[row.Table] {
				t.Errorf("an uneven row: %s", row.Text())
			}
		}
	})
}
