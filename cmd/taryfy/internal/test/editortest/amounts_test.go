package editortest

import (
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/test/scantest"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// draft goes on from the last step, and returns the file that it makes.
func (p *page) draft() string {
	p.Helper()
	id := strings.Split(p.press("Tak, to wszystkie").url.Path, "/")[3]
	return p.read("tariffs/" + id + ".yaml")
}

func TestCorrectingATable(t *testing.T) {
	editor := start(t, t.TempDir())
	table := editor.upload("wczytaj", "ceny.txt", scantest.Small).settled().shows("W2 · abonament za miesiąc", "od 13 do 24 miesiąca")
	table.follow("Zobacz cały dokument").shows("Ceny i stawki opłat netto")
	table.press("Tak, wszystko", "r0c0", "dwa").shows("Wpisz kwotę, np. 5,43")

	table = table.press("Dodaj wiersz", "t-service", "sewage", "r0c1", "2,98", "r1-kind", "per_bill", "r3-skip", "on")
	last := table.press("Tak, wszystko", "r4-groups", "3, 4", "r4c0", "3", "r4c1", "3,1", "r4c2", "3.20").shows("nie trafią do taryfy", ": 3 kwoty")
	holds(t, last.draft(),
		"!water:", "id: S1", "per_m3: [2.91, 2.98, 3.02]", "per_bill: [6.32, 6.32, 6.32]", "label: Grupa 1", "!per_month", "id: S4", "per_m3: [3.00, 3.10, 3.20]")
}

func TestChangingWhatAColumnMeans(t *testing.T) {
	editor := start(t, t.TempDir())
	last := editor.upload("wczytaj", "ceny.txt", scantest.Small).settled().press("Tak, wszystko", "c0-period", "2", "c1-period", "1")
	holds(t, last.draft(), "per_m3: [2.97, 2.91, 3.02]")
}

func TestRetypedAmountThatLooksWrongNeedsItsOwnAnswer(t *testing.T) {
	editor := start(t, t.TempDir())
	table := editor.upload("wczytaj", "ceny.txt", scantest.Small).settled()
	table.types("Tak, wszystko", "r0c2", "30,2").shows("Odstaje od kwot")
	doubt := table.press("Tak, wszystko", "r0c2", "30,2").shows("Jaka kwota jest w decyzji?", "grupa 1 | cena wody")
	table.press("Tak, wszystko").shows("zmieniono w międzyczasie")
	for strings.Contains(doubt.text(), "Jaka kwota") {
		doubt = doubt.press("Potwierdzam", "r0c0", strings.Replace(doubt.value("Potwierdzam", "r0c0"), "30,20", "3,02", 1))
	}
	holds(t, doubt.draft(), "!30.2")
}

func TestTypingInATableSurvivesAnAnswerGivenElsewhere(t *testing.T) {
	editor := start(t, t.TempDir())
	doubt := editor.upload("wczytaj", "ceny.txt", strings.Replace(scantest.Small, "3,02", "30,20", 1)).settled().shows("Jaka kwota")
	const slip = 2 // the third amount
	table := doubt.follow("Tabela 1")
	table.types("Tak, wszystko", "r3c0", "4,57")
	editor.open(path.Dir(strings.SplitN(doubt.url.Path, "/", 3)[2])+"/"+strconv.Itoa(slip)).press("Potwierdzam", "r0c0", "3,02")
	holds(t, table.reload().press("Tak, wszystko").draft(), "!30.2", "per_month: [4.57, 4.56, 4.56]")
}

func TestMissingAmountIsAskedForAndMayBePassedOver(t *testing.T) {
	editor := start(t, t.TempDir())
	table := editor.upload("wczytaj", "ceny.txt", scantest.Small).settled()
	hole := table.press("Tak, wszystko", "r0c1", "", "r2c1", "").shows("Nie znaleziono kwoty", "W1 · cena za 1 m³ · mies. 13–24")
	hole.press("Potwierdzam").shows("Wpisz kwotę")
	hole = hole.press("Potwierdzam", "r0c0", "2,95").shows("W2 · cena za 1 m³")
	holds(t, hole.press("Pomiń").draft(), "per_m3: [2.91, 2.95, 3.02]", "# TODO", `per_m3: [2.91, "?", 3.02]`)
}

func TestUnreadableFileBecomesAFormToTypeInto(t *testing.T) {
	editor := start(t, t.TempDir())
	water := editor.upload("wczytaj", "decyzja.docx", "PK\x03\x04 uszkodzony").settled().shows("Wpisz ceny wody", "nie odczytał")
	sewage := water.press("Gotowe", "r0c0", "4,10", "r0c1", "4,25", "r0c2", "4,40").shows("Wpisz ceny ścieków")
	holds(t, sewage.press("Nie ma takich cen").draft(), "per_m3: [4.10, 4.25, 4.40]", "!per_month", "!sewage")
}

func TestNextTariffCarriesTheGroupsAndNoPrice(t *testing.T) {
	editor := handMadeSite(t)
	water := editor.open(tariffPage).follow("Następna taryfa").press("Nie mam pliku").settled().shows("W2 · cena za 1 m³")
	if _, fields := water.form("Gotowe"); fields.Get("r0c0") != "" {
		t.Errorf("a price was carried over: %v", fields)
	}
	typed := water.press("Gotowe", "r0c0", "5", "r0c1", "5", "r0c2", "5", "r2c0", "6", "r2c1", "6", "r2c2", "6").press("Nie ma takich cen")
	review := typed.press("Tak, to wszystkie").press("Dalej").press("Dalej").press("Dalej").shows("Od kiedy").press("Dalej", "starts", "1.03.2027").press("Dalej").press("Dalej")
	review.press("Zatwierdź taryfę").shows("Taryfa jest zatwierdzona")
	holds(t, editor.read("tariffs/wzorce-2027.yaml"), "Wodociągi Wzorcowe", "name: Firmy", "customers: [business]", "continues: [W2]", "per_m3: [6.00, 6.00, 6.00]", "!4.", "!TODO")
	editor.wantFile(tariffFile, handMade)

	read := editor.upload("wczytaj?po=wzorce-2024", "ceny.txt", scantest.Small).settled().press("Tak, wszystko")
	holds(t, read.draft(), "name: Domy", "per_m3: [2.91, 2.97, 3.02]")
}

func TestQueueSurvivesARestart(t *testing.T) {
	editor := start(t, t.TempDir())
	var files []string
	for _, name := range []string{"a.txt", "b.txt", "c.txt", "d.txt"} {
		files = append(files, name, scantest.Sokoly+"\n"+name)
	}
	editor.upload("wczytaj", slices.Concat(files, files[:2])...)
	home := editor.restart().open("").settled()
	if count := strings.Count(home.text(), "Kwoty czekają na sprawdzenie"); count != 4 {
		t.Errorf("%d documents are ready in: %s", count, home.text())
	}
	home.press("Usuń").shows("!a.txt").press("Cofnij").shows("a.txt")
}

func TestTextOfADocumentStaysText(t *testing.T) {
	editor := start(t, sitetest.Hostile(t))
	table := editor.upload("wczytaj", "<img src=x onerror=alert(1)>.txt", strings.ReplaceAll(scantest.Small, "(zł/m³)", "(zł/m³) <img src=x onerror=alert()>")).settled()
	pages := []*page{table, table.follow("Zobacz cały dokument").shows("<img src=x"), editor.open("").shows("<img src=x"), editor.open("publikacja"), editor.open("?gotowe=saved&cofnij=" + url.QueryEscape(sitetest.Payload))}
	for _, address := range links(editor.open("taryfa/"+sitetest.HostileID+"/"), `taryfa/[^"]+(?:wroc=1|\d|warunki)`) {
		pages = append(pages, editor.open(address))
	}
	for _, p := range pages {
		holds(t, p.body, "!<img src=x", "!<script>")
	}
}
