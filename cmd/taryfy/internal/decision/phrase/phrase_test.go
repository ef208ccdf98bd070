package phrase

import (
	"fmt"
	"strings"
	"testing"

	"taryfy/wasm/civil"
)

func TestAmounts(t *testing.T) {
	for text, want := range map[string]string{
		"3,75 zł, 4.10 i 5 zł":         "3.75 4.1 5",
		"1 234,50 zł":                  "1234.5",
		"Grupa 1 185,79":               "185.79",
		"13.08.2021 r., art. 24.1":     "",
		"2,5 m³/h oraz 7,5%":           "",
		"5.1. Ceny":                    "",
		"4, 50 zł, 4,5O i 4 zł 50 gr.": "",
	} {
		var got []string
		for _, amount := range Amounts(text) {
			got = append(got, amount.Value.String())
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %v, want %s", text, got, want)
		}
	}
}

func TestPeriods(t *testing.T) {
	second := Period{First: 13, Last: 24}
	for text, want := range map[string]Period{
		"od 13 do 24 miesiąca": second, "13–24": second, "miesiące 13-24": second, "12-24 m-ce": second,
		"II rok": second, "Rok 2": second, "w drugim roku": second, "Od miesiąca 13 do miesiąca 24": second,
		"okres II":                   {First: 13, Last: 24, Unmeasured: true},
		"od 25 miesiąca":             {First: 25},
		"1 marca – 30 września 2025": {Days: civil.Span{From: civil.Of(2025, 3, 1), To: civil.Of(2025, 9, 30)}},
		"z dnia 7 czerwca 2001 r.":   {},
		"na okres 3 lat":             {},
		"woda i rok temu":            {},
	} {
		if got := Read(text).Period; got != want {
			t.Errorf("%q: got %+v, want %+v", text, got, want)
		}
	}
}

func TestHeadings(t *testing.T) {
	for text, want := range map[string]Meaning{
		"Cena wody [zł netto/m³]":                   {Service: Water, Kind: Volume, Tax: Net, Priced: true},
		"Oplata abonamentowa zł/odb./msc":           {Kind: Standing, Per: 1, Priced: true},
		"opłata stała za okres rozliczeniowy":       {Kind: Standing, Per: PerBill, Priced: true},
		"abonament zł/2 m-ce z VAT":                 {Kind: Standing, Per: 2, Tax: Gross, Priced: true},
		"Ceny i stawki opłat nie zawierają VAT":     {Tax: Net, Priced: true},
		"cena ścieków bez dopłaty":                  {Service: Sewage, Kind: Volume, Priced: true},
		"cena wskaźnikowa":                          {Aside: "indicator", Priced: true},
		"Przedsiębiorstwo Wodociągów i Kanalizacji": {},
	} {
		if got := Read(text); got != want {
			t.Errorf("%q: got %+v, want %+v", text, got, want)
		}
	}
}

func TestSymbols(t *testing.T) {
	for text, want := range map[string]string{
		"Grupa IV – rolnicy": "4 rolnicy", "II grupa": "2 ", "Grupa I i Grupa II": "1 2 ", "W1-W3": "w1 w2 w3 ",
		"Grupy od 1 do 3": "1 2 3 ", "K.2a": "k2a ", "Grupa odbiorców": "Grupa odbiorców", "DN 20": "DN 20",
	} {
		symbols, got := Symbols(text, false)
		keys := ""
		for _, symbol := range symbols {
			keys += symbol.Key + " "
		}
		if keys+got != want {
			t.Errorf("%q: got %q, want %q", text, keys+got, want)
		}
	}
}

func TestTraitsAreOnlyThoseStated(t *testing.T) {
	for text, want := range map[string]string{
		"pozostali odbiorcy":                                   "{[] []  }",
		"odbiorcy z wyłączeniem gospodarstw domowych":          "{[] []  }",
		"cele przeciwpożarowe, faktura papierowa":              "{[municipal] [] paper }",
		"wspólnoty rozliczane co 2 miesiące wg norm":           "{[housing] [norms]  }",
		"rozliczani ryczałtem, miesięczna opłata abonamentowa": "{[] [norms]  }",
	} {
		if got := fmt.Sprint(TraitsOf(text)); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}
