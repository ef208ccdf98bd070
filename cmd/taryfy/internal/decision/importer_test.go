package decision

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/diag"
)

func TestLayouts(t *testing.T) {
	for _, s := range slices.Concat(samples(t, "tables.txtar"), samples(t, "texts.txtar"), samples(t, "field.txtar")) {
		t.Run(s.name, func(t *testing.T) { expect(t, save(t, s.name, []byte(s.text)), s.want) })
	}
}

func TestParticulars(t *testing.T) {
	for _, s := range samples(t, "particulars.txtar") {
		t.Run(s.name, func(t *testing.T) {
			top := drafted(t, save(t, s.name, []byte(s.text)))
			if got := strings.TrimSpace(particulars(t, top) + "\n" + strings.Join(top.show("starts"), "")); got != s.want {
				t.Errorf("got\n%s\nwant\n%s", got, s.want)
			}
		})
	}
}

const twoLists = `Grupy odbiorców wody:
1) Grupa I – gospodarstwa domowe z wodomierzem głównym, e-faktura, rozliczane kwartalnie
2) Grupa II – pozostali odbiorcy

Grupy odbiorców odprowadzających ścieki:
1) Grupa I – przemysł z urządzeniem pomiarowym, korzystający wyłącznie z odprowadzania ścieków

Grupa;Woda netto;Ścieki netto
Grupa 1;4,00;9,00
Grupa 2;4,5O;
Dopłata;0,50;
`

func TestGroupsTakeTheirOwnServicesDescription(t *testing.T) {
	top := drafted(t, save(t, "a.csv", []byte(twoLists)))
	var got []string
	for _, group := range append(decode[[]fields](t, top["water"]), decode[[]fields](t, top["sewage"])...) {
		got = append(got, strings.Join(group.show("id", "label", "customers", "metering", "invoice", "services", "billing_months"), " "))
	}
	want := []string{
		"id=W1 label=Grupa 1 customers=household metering=main invoice=electronic billing_months=3",
		"id=W2 label=Grupa 2",
		"id=S1 label=Grupa 1 customers=business metering=device services=single",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNameBesideASymbolIsKept(t *testing.T) {
	top := drafted(t, save(t, "a.csv", []byte("Grupa;Opis;Rodzaj;netto\nW1;gospodarstwa domowe;cena wody;4,00\n")))
	if got := decode[[]fields](t, top["water"])[0]["name"].Value; got != "Gospodarstwa domowe" {
		t.Errorf("got %q", got)
	}
}

func TestMarksSayWhatWasSeenAndWhereInBothLanguages(t *testing.T) {
	path := save(t, "a.csv", []byte(twoLists))
	text, todo, err := draftOf(path, "pl")
	must(t, err)
	if !strings.Contains(string(text), "# TODO „4,5O”: nie udało się odczytać tego jako kwoty (wiersz 10)\n    per_m3: \"?\"") {
		t.Errorf("no Polish mark above the key in\n%s", text)
	}
	for _, want := range []string{
		`:10:1: warning: W2 per_m3: "4,5O": it could not be read`, `:11:1: warning: left out 0,50 under "Woda netto / Dopłata": a subsidy`,
		`:1:1: warning: starts: the document gives no first day`, `:1:1: warning: utility:`,
	} {
		if !strings.Contains(todo.In("en"), path+want) {
			t.Errorf("no %q in\n%s", want, todo)
		}
	}
}

// Each of these drafts could pass for complete, were it not for its mark.
func TestDoubtfulReadingsAreMarked(t *testing.T) {
	for want, text := range map[string]string{
		"fits no period":            "Netto;I rok;II rok;później\nwoda;4,00;4,20;4,40\n",
		"left out 250,00":           "Usługa;netto\nwoda;250,00\n",
		"says what it pays for":     "Usługa;netto\nwoda;4,00\nPraca koparki;150,00\n",
		"water or sewage (line 2)":  "Grupa;Cena netto za m3\n1;4,00\n",
		"names no period":           "Netto;I rok;II rok\nwoda;4,00;4,20\n\nŚcieki\nGrupa;netto\n1;9,00\n",
		"a group of customers?":     "Ceny wody;netto\nGospodarstwa domowe;4,00\nPodstawa kalkulacji;3,70\n",
		"names no group, though":    "Grupa;Woda netto\nW1;4,00\n\nPozycja;netto\nwoda;5,00\n",
		"left out 3,70":             "Grupa;Rodzaj;netto\nW1;cena wody;4,00\n;cena kalkulacyjna;3,70\n",
		"left out 90,00":            "Usługa;Cena netto\nWoda;4,00\nBadanie wody;90,00\n",
		"from running text":         "Netto I rok II rok\nwoda 4,00 4,10\n",
		"unusual for a cubic metre": "Usługa;netto\nwoda;94,00\n",
		`"0,40": it is unusual`:     "Usługa;netto\nwoda;0,40\n",
		`"9, 10 zł"`:                "Cena wody to 4,00 zł netto, a ścieków 9, 10 zł netto.\n",
		"so it was divided":         "Grupa;Rodzaj;netto\nW1;woda;4,00\n;abonament, e-faktura;3,00\n;abonament, faktura papierowa;5,00\n",
		"whether this is water":     "Ceny za wodę\nGrupa;netto\n1;4,00\nIlość ścieków jest równa ilości wody.\nGrupa;netto\n2;9,00\n",
		"name different services":   "Tabela 2. Ścieki\nGrupa;Cena wody netto\n1;9,00\n",
		"its row and its column":    "Pozycja;Abonament netto zł/m-c\ncena wody;4,00\n",
		"written month first":       "Usługa;od;do;netto\nwoda;01/13/2025;01/12/2026;4,00\n",
		`"4,3200000001": it could`:  "Usługa;netto\nwoda;4,3200000001\n",
		"gives no first day":        "Netto;maj 2024 - kwiecień 2025\nwoda;4,00\n",
		"4,32 net and 4,00 gross":   "Usługa;netto;brutto\nwoda;4,32;4,00\n",
		"4,00 net and 4,31 gross":   "Usługa;netto;brutto\nwoda;4,00;4,31\n",
		"out of line":               "Netto;I rok;II rok;III rok\nwoda;7,12;1,22;7,32\n",
		"no amount was found":       "Netto;I rok;II rok;III rok\nwoda;7,12;;7,32\nścieki;9,00;9,10;9,20\n",
		"different amounts":         "Grupa;Woda netto\n1;4,00\n1;4,10\n",
		"months 25 to 26":           "Netto;1-12 m-c;13-24 m-c;25-26 m-c\nwoda;4,00;4,10;4,20\n",
		"one set of prices":         "Taryfę zatwierdzono na okres 3 lat.\nUsługa;netto\nwoda;4,00\n",
		"neither net nor gross":     "Usługa;Cena\nwoda;4,00\n",
		"each month or each bill":   "Usługa;netto\nwoda;4,00\nabonament;5,00\n",
		"how many months a bill":    "Usługa;netto\nwoda;4,00\nabonament za okres rozliczeniowy;5,00\n",
		"covers 2 months, but a":    "Okres rozliczeniowy wynosi 3 miesiące.\nUsługa;netto\nwoda;4,00\nabonament za 2 miesiące;5,00\n",
		"none was found for this":   "Grupa;Woda netto;Abonament netto zł/m-c\n1;4,00;5,00\n2;4,00;\n",
		"water and sewage together": "Usługa;netto\nwoda;4,00\nścieki;9,00\nabonament zł/m-c;5,00\n",
		"whether it is a standing":  "Grupa;Pozycja;netto\n1;cena wody;4,00\n;stawka opłaty;5,00\n",
		"holds other words too":     "Grupa;Woda netto\n1;4,00\n2;około 4,50 zł\n",
		"in a label or a remark":    "Grupa;Woda netto;Uwagi\n1;4,00;latem 5,00 zł\n",
		"charge for an additional":  "Pozycja;netto\nwoda;4,00\nabonament miesięczny za podlicznik;2,00\n",
		"fee's name and its VAT":    "Pozycja;netto\nwoda;4,00\nścieki dowożone, zł/m3;15,00\n",
	} {
		_, todo, err := draftOf(save(t, "a.txt", []byte(text)), "en")
		if must(t, err); !strings.Contains(todo.In("en"), want) {
			t.Errorf("no %q in\n%s", want, todo.In("en"))
		}
	}
}

func TestLimitsOnWhatIsRead(t *testing.T) {
	table := func(rows int, format string) []byte {
		text := "Grupa\tCena wody netto\n"
		for i := range rows {
			text += fmt.Sprintf(format, i+1, i+2)
		}
		return []byte(text)
	}
	for want, data := range map[string][]byte{
		"too many amounts":  []byte("Grupa\tCena wody\n" + strings.Repeat("Grupa 1"+strings.Repeat("\t4,00", 100)+"\n", 201)),
		"limit is 20000":    []byte("Grupa\tCena wody\n" + strings.Repeat("Grupy od 1 do 50\t4,00\n", 401)),
		"the file is empty": []byte("\ufeff \r\n\r\n"),
		"too many groups":   table(600, "Grupa %[1]d\t4,00\n"),
		"or periods":        table(50, "od %d do %d miesiąca\t4,00\n"),
	} {
		_, _, err := draftOf(save(t, "a.txt", data), "en")
		if _, placed := errors.AsType[diag.Diagnostic](err); !placed || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// FuzzDraft wants a refusal, or a valid draft with no amount of its own making.
func FuzzDraft(f *testing.F) {
	for _, file := range []string{"tables.txtar", "texts.txtar", "particulars.txtar"} {
		for _, s := range samples(f, file) {
			f.Add([]byte(s.text))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		path := save(t, "a.txt", data)
		text, todo, err := draftOf(path, "pl")
		if err != nil {
			return
		}
		checked(t, text, len(todo))
		doc, r, err := Read(t.Context(), []string{path}, document.Options{})
		must(t, err)
		for _, a := range r.Amounts {
			digits := strings.Trim(strings.ReplaceAll(a.Value, ".", ""), "0")
			if row := notDigits.ReplaceAllString(doc.Rows[a.Row].Text(), ""); len(a.Doubts) == 0 && !strings.Contains(row, digits) {
				t.Errorf("%s is not in its row", a.Value)
			}
		}
	})
}

var notDigits = regexp.MustCompile(`\D`)

func TestOnlyATitleOrARulingMakesATariffTemporary(t *testing.T) {
	for sentence, want := range map[string]bool{
		"TYMCZASOWA TARYFA DLA ZBIOROWEGO ZAOPATRZENIA W WODĘ":                     true,
		"Z urzędu określam tymczasową taryfę za wodę w gminie.":                    true,
		"1. określić taryfę tymczasową na 18 miesięcy":                             true,
		"Po odmowie organ może określić tymczasową taryfę dla tego obszaru.":       false,
		"Dotąd obowiązywała tymczasowa taryfa dla zbiorowego zaopatrzenia w wodę.": false,
	} {
		path := save(t, "decyzja.txt", []byte(sentence+"\n\nWoda, ceny netto\nGrupa;Cena za m³\nGrupa I;4,10\n"))
		if got := readingOf(t, path).Facts.Temporary; got != want {
			t.Errorf("%q: temporary is %t", sentence, got)
		}
		text, _, err := draftOf(path, "en")
		must(t, err)
		if got := strings.Contains(string(text), "status to temporary"); got != want {
			t.Errorf("%q: the draft suggests the status: %t", sentence, got)
		}
	}
}
