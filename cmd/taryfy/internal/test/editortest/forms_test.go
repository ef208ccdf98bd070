package editortest

import (
	"maps"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

const (
	tariffFile = "tariffs/wzorce-2024.yaml"
	tariffPage = "taryfa/wzorce-2024/"
	// handMade is a tariff as somebody typed it in Notepad.
	handMade = "# Przepisano z decyzji.\r\nformat: 1\r\nUtility:   Wodociągi Wzorcowe   # skrót\r\ngminas: [Wzorce]\r\nstarts: 1.03.2024\r\n\r\nwater:\r\n" +
		"  - id: W1\r\n    name: Domy\r\n    customers: household\r\n    per_m3: [4,00, 4,20, 4,40]  # z tabeli 1\r\n    per_month: 5 zł\r\n" +
		"  - id: W2\r\n    name: Firmy\r\n    customers: [business]\r\n    per_m3: 4.5\r\n"
)

func handMadeSite(t *testing.T) *running {
	return start(t, sitetest.Source(t, map[string]string{tariffFile: handMade, "content/site.yaml": "title:  Woda # tytuł\n"}))
}

func (r *running) wantFile(name, want string) {
	r.Helper()
	if got := r.read(name); got != want {
		r.Errorf("%s is\n%s\nwant\n%s", name, got, want)
	}
}

func TestOnlyWhatWasChangedIsWritten(t *testing.T) {
	editor := handMadeSite(t)
	want := editor.files()
	form := editor.open(tariffPage).follow("Woda W1")
	if got := form.value("Zapisz", "water.0.per_m3"); got != "4,00|4,20|4,40" {
		t.Errorf("the prices are shown as %s", got)
	}
	saved := form.press("Zapisz", "water.0.per_m3", "4,00", "water.0.per_m3", " 4,25 zł", "water.0.per_m3", "4,40").shows("Zapisano")
	want[tariffFile] = strings.Replace(handMade, "4,00, 4,20, 4,40", "4.00, 4.25, 4.40", 1)
	if got := editor.files(); !maps.Equal(got, want) {
		t.Errorf("the files are %q", got)
	}
	saved.press("Cofnij").shows("Przywrócono")
	editor.wantFile(tariffFile, handMade)
}

// The compatibility site uses every key of format 1, in every spelling.
func TestSavingAnUntouchedFormChangesNothing(t *testing.T) {
	sitetest.Slow(t)
	source := t.TempDir()
	if err := os.CopyFS(source, os.DirFS(sitetest.Format1)); err != nil {
		t.Fatal(err)
	}
	editor := start(t, source)
	before, forms := editor.files(), []string{"ustawienia/strona", "ustawienia/kontakt", "ustawienia/deklaracja"}
	for _, tariff := range links(editor.open(""), `taryfa/[^/"]+/`) {
		forms = append(forms, links(editor.open(tariff), tariff+`(?:\w+\?wroc=1|grupa/\w+/\d+|warunki)`)...)
	}
	for _, form := range forms {
		p, button := editor.open(form), "Zapisz"
		if strings.Contains(p.body, ">Dalej<") {
			button = "Dalej"
		}
		if after := p.press(button); strings.HasSuffix(after.url.String(), form) || !maps.Equal(editor.files(), before) {
			t.Fatalf("%s was refused or changed a file: %s", form, after.text())
		}
	}
	if len(forms) < 30 {
		t.Errorf("only %d forms were tried", len(forms))
	}
}

// links returns the addresses of a page's links that match a pattern, each once.
func links(p *page, pattern string) (addresses []string) {
	seen := map[string]bool{}
	for _, match := range regexp.MustCompile(`href="/\w+/(`+pattern+`)"`).FindAllStringSubmatch(p.body, -1) {
		if !seen[match[1]] {
			seen[match[1]], addresses = true, append(addresses, match[1])
		}
	}
	return addresses
}

func TestEveryKeyHasAField(t *testing.T) {
	editor := start(t, sitetest.Source(t, map[string]string{
		tariffFile:           strings.Replace(handMade, "[Wzorce]", "[Wzorce, Inne]", 1) + "sewage: [{id: S1, name: Wszyscy, per_m3: 9}]\r\n",
		"tariffs/stara.yaml": "format: 1\nutility: Inna\ngminas: [Wzorce]\nstarts: 2020-01-01\nwater: [{id: A, name: A, per_m3: 3}]\nsewage: [{id: B, name: B, per_m3: 6}]\n",
	}))
	forms := append(links(editor.open(tariffPage), tariffPage+`(?:\w+\?wroc=1|grupa/\w+/0)`), "ustawienia/strona", "ustawienia/kontakt", "ustawienia/deklaracja")
	offered := map[string]bool{"format": true, "publish_to": true} // the one is fixed, the other is the publication's form
	index := regexp.MustCompile(`\.(new)?\d+`)
	for _, address := range forms {
		p, added := editor.open(address), map[string]bool{}
		for more := true; more; {
			more = false
			for _, list := range regexp.MustCompile(`value="(add:[^"]+)"`).FindAllStringSubmatch(p.body, -1) {
				if pattern := index.ReplaceAllString(list[1], ""); !added[pattern] {
					p, added[pattern], more = p.press("Zapisz", "do", list[1]), true, true
				}
			}
		}
		for _, name := range regexp.MustCompile(` name="([^"]+)"`).FindAllStringSubmatch(p.body, -1) {
			offered[index.ReplaceAllString(name[1], "")] = true
		}
	}
	var want func(section *format.Section, path string)
	want = func(section *format.Section, path string) {
		for _, key := range section.Keys {
			if key.Section != nil {
				want(key.Section, format.Path(path, key.Name))
			} else if !offered[format.Path(path, key.Name)] {
				t.Errorf("%s has no field", format.Path(path, key.Name))
			}
		}
	}
	want(format.Tariff(), "")
	want(format.Site(), "")
}

func TestChecksAppearBesideTheirFieldsAndAnErrorIsNotSaved(t *testing.T) {
	editor := handMadeSite(t)
	form := editor.open(tariffPage + "grupa/water/0")
	beside := regexp.MustCompile(`(?s)id="f-water.0.per_m3-said"[^>]*>(.*?)</div>`)
	slip := form.types("Zapisz", "water.0.per_m3", "4,00", "water.0.per_m3", "42,0", "water.0.per_m3", "4,40")
	holds(t, beside.FindStringSubmatch(slip.body)[1], "<p>", "!error")
	junk := form.press("Zapisz", "water.0.per_m3", "4,00", "water.0.per_m3", "", "water.0.per_m3", "4,40")
	holds(t, beside.FindStringSubmatch(junk.body)[1], `class="error"`)
	editor.open(tariffPage+"poczatek").press("Zapisz", "periods", "12; 12").shows("zepsułaby inną część taryfy", "W1 › Cena za 1 m³")
	editor.wantFile(tariffFile, handMade)
}

func TestAddingAndRemovingItems(t *testing.T) {
	editor := handMadeSite(t)
	editor.open(tariffPage).follow("Dodaj dopłatę").
		press("Zapisz", "subsidies.new0.service", "water", "subsidies.new0.from", "1 stycznia 2025", "subsidies.new0.per_m3", "0,50").shows("Zapisano")
	editor.wantFile(tariffFile, handMade+"subsidies:\r\n  - service: water\r\n    from: 2025-01-01\r\n    per_m3: 0.50\r\n")
	editor.open(tariffPage+"doplata").press("Zapisz", "subsidies.new0.service", "water", "subsidies.new0.from", "kiedyś", "subsidies.new0.per_m3", "0,1").shows("kiedyś", "!Zapisano")

	editor.open(tariffPage).follow("Dodaj grupę dla ścieków").press("Zapisz", "sewage.new0.id", "S1", "sewage.new0.name", "Wszyscy", "sewage.new0.per_m3", "9").shows("Ścieki S1")
	editor.open(tariffPage+"grupa/water/1").press("Zapisz", "removed", "water.1").shows("Woda W1", "!Woda W2")
	editor.open(tariffPage+"doplaty").press("Zapisz", "removed", "subsidies.0").shows("Zapisano")
	holds(t, editor.read(tariffFile), "!subsidies", "!Firmy", "# z tabeli 1")
}

func TestChangeOnDiskIsNeverOverwrittenUnasked(t *testing.T) {
	editor := handMadeSite(t)
	form := editor.open(tariffPage + "grupa/water/0")
	theirs := strings.NewReplacer("name: Domy", "name: Domki", "5 zł", "6 zł").Replace(handMade)
	sitetest.Write(t, editor.path(tariffFile), theirs)
	asked := form.press("Zapisz", "water.0.name", "Mieszkańcy").shows("Ktoś zmienił ten plik", "W pliku jest teraz: Domki")
	editor.wantFile(tariffFile, theirs)
	asked.press("Zapisz").shows("Zapisano")
	editor.wantFile(tariffFile, strings.Replace(theirs, "Domki", "Mieszkańcy", 1))

	// A change to something that the form does not show is simply kept.
	form = editor.open(tariffPage + "przedsiebiorstwo")
	sitetest.Write(t, editor.path(tariffFile), theirs+"# dopisek\r\n")
	saved := form.press("Zapisz", "utility", "Nowa").shows("Zapisano")
	editor.wantFile(tariffFile, strings.Replace(theirs, "Wodociągi Wzorcowe", "Nowa", 1)+"# dopisek\r\n")

	sitetest.Write(t, editor.path(tariffFile), handMade)
	saved.press("Cofnij").shows("Plik zmienił się")
	editor.wantFile(tariffFile, handMade)
}

func TestConditionsKeepTheirLineEndsAndAskBeforeOverwriting(t *testing.T) {
	const file = "content/tariffs/Wzorce 2024.md"
	editor := handMadeSite(t)
	sitetest.Write(t, editor.path(file), "Pierwszy.\r\n\r\nDrugi.\r\n")
	form := editor.open(tariffPage + "warunki")
	form.press("Zapisz", "pl", "Pierwszy.\r\n\r\nTrzeci.\r\n").shows("Zapisano")
	editor.wantFile(file, "Pierwszy.\r\n\r\nTrzeci.\r\n")
	form.press("Zapisz", "pl", "Ze starej karty").shows("Ktoś zmienił", "Trzeci.")
	editor.wantFile(file, "Pierwszy.\r\n\r\nTrzeci.\r\n")
}

func TestTypingSurvivesAReloadAndARestart(t *testing.T) {
	editor := handMadeSite(t)
	form := editor.open(tariffPage + "oplaty").press("Dodaj opłatę")
	form.types("Zapisz", "fees.new0.name", "Przyłą")
	editor = editor.restart()
	restored := editor.open("").follow("Wróć do tego").shows("Przywróciliśmy")
	if got := restored.value("Zapisz", "fees.new0.name"); got != "Przyłą" {
		t.Errorf("the field has %q", got)
	}
	restored.press("Odrzuć te zmiany")
	editor.open("").shows("!niezapisanego")
	editor.wantFile(tariffFile, handMade)
}

func TestFailedWriteLosesNeitherTheFileNorTheTyping(t *testing.T) {
	editor := handMadeSite(t)
	obstacle := editor.path("tariffs/.wzorce-2024.yaml.tmp")
	sitetest.Write(t, obstacle+"/file", "")
	editor.open(tariffPage+"przedsiebiorstwo").press("Zapisz", "utility", "Nowa").shows("Nie można zapisać pliku")
	editor.wantFile(tariffFile, handMade)
	if err := os.RemoveAll(obstacle); err != nil {
		t.Fatal(err)
	}
	editor.open(tariffPage + "przedsiebiorstwo").press("Zapisz")
	editor.wantFile(tariffFile, strings.Replace(handMade, "Wodociągi Wzorcowe", "Nowa", 1))
}

func TestWarningIsSettledByANoteForReaders(t *testing.T) {
	editor := handMadeSite(t)
	warned := editor.open(tariffPage+"poczatek").press("Zapisz", "starts", "", "starts_about", "1.03.2024").shows("Do sprawdzenia", "!starts")
	warned.follow("Tak ma być").press("Zapisz", "notes.new0.text", "Datę podał urząd.").shows("Zapisano", "!Do sprawdzenia")
	holds(t, editor.read(tariffFile), "acknowledges: assumed_start")
}

func TestAttachingTheDecisionLater(t *testing.T) {
	editor := handMadeSite(t)
	editor.upload(tariffPage+"zalacznik", "decyzja.pdf", "tekst").shows("to nie jest plik PDF")
	editor.wantFile(tariffFile, handMade)
	editor.upload(tariffPage+"zalacznik", "decyzja.pdf", "%PDF-1.4").shows("Zapisano")
	editor.wantFile("tariffs/wzorce-2024-decyzja.pdf", "%PDF-1.4")
	holds(t, editor.read(tariffFile), "file: wzorce-2024-decyzja.pdf")
}

func TestSettingsOfANewSite(t *testing.T) {
	editor := start(t, t.TempDir())
	if editor.open("ustawienia/kontakt").press("Zapisz"); len(editor.files()) > 0 {
		t.Errorf("an empty form made %v", editor.files())
	}
	editor.open("ustawienia/strona").press("Zapisz", "title", "Woda: ceny").press("Zapisz", "contact.email", "woda@example.org").
		press("Zapisz", "accessibility.status", "partial").shows("Zapisano")
	settings, problems := read.Site(editor.path("content/site.yaml"))
	if problems.Errors() > 0 || settings.Title.PL != "Woda: ceny" || settings.Contact.Email != "woda@example.org" || settings.Accessibility.Status != "partial" {
		t.Errorf("the settings are %+v: %v", settings, problems)
	}
}

func BenchmarkCheckWhileTypingInANationalSite(b *testing.B) {
	form := start(b, sitetest.National(b, sitetest.Poland)).open("taryfa/" + sitetest.NationalID(0) + "/przedsiebiorstwo")
	time.Sleep(2 * time.Second) // a file saved just now is read every time
	form.reload()
	for b.Loop() {
		form.types("Zapisz", "utility", "Nowa nazwa")
	}
}

func TestDeletingCanBeUndoneAfterARestart(t *testing.T) {
	editor := handMadeSite(t)
	sitetest.Write(t, editor.path("content/tariffs/wzorce-2024.md"), "Warunki.")
	before := editor.files()
	if editor.open(tariffPage).press("Przenieś taryfę do kosza").shows("jest w koszu"); len(editor.files()) != 1 {
		t.Errorf("left: %v", editor.files())
	}
	editor = editor.restart()
	if editor.open("kosz").press("Przywróć"); !maps.Equal(editor.files(), before) {
		t.Errorf("restored: %v", editor.files())
	}
}

func TestDraftWithAnOpenDoubtCannotBeApproved(t *testing.T) {
	draft := "format: 1\nstatus: draft\nutility: Wodociągi Wzorcowe\ngminas: [Wzorce]\nstarts: 2025-03-01\nwater:\n  - id: W1\n    name: Domy\n    customers: household\n" +
		"    # TODO skan jest tu niewyraźny\n    per_m3: 5.00\n    # TODO czy za miesiąc?\n    per_month: 5.00\n"
	editor := handMadeSite(t)
	sitetest.Write(t, editor.path("tariffs/nowa.yaml"), draft)
	editor.open("taryfa/nowa/grupy").press("Dalej")
	editor.open("taryfa/nowa/inne").shows("!Archiwalna")
	// Three people use 9 m³: (9 × 4.00 + 5.00) × 1.08 = 44.28 until now, then (9 × 5.00 + 5.00) × 1.08 = 54.00.
	review := editor.open("taryfa/nowa/zatwierdz").shows("Skan jest tu niewyraźny", "Czy za miesiąc?", "!Zatwierdź taryfę")
	review.press("Sprawdzone", "do", "approve").shows("Nie można zatwierdzić")
	editor.wantFile("tariffs/nowa.yaml", draft)

	review = review.press("Sprawdzone").shows("!Skan jest", "!Zatwierdź taryfę").press("Sprawdzone")
	review.shows("44,28 zł", "54,00 zł", "o 9,72 zł więcej")
	holds(t, editor.open("taryfa/nowa/podglad/taryfy/nowa/").body, `id="total"`, "5,40")

	sitetest.Write(t, editor.path("tariffs/nowa.yaml"), editor.read("tariffs/nowa.yaml")+"# po obejrzeniu\n")
	review.press("Zatwierdź taryfę").shows("Plik zmienił się")
	review.reload().press("Zatwierdź taryfę").shows("Taryfa jest zatwierdzona")
	holds(t, editor.read("tariffs/nowa.yaml"), "!status", "!TODO")
}

func TestFirstPageSaysWhatNeedsDoing(t *testing.T) {
	tariff := func(gmina, more string) string {
		return "format: 1\nutility: U\ngminas: [" + gmina + "]\nwater: [{id: W1, name: N, per_m3: 4}]\n" + more
	}
	editor := start(t, sitetest.Source(t, map[string]string{ // today is 2025-01-15
		"tariffs/a.yaml": tariff("Aktualna", "starts: 2024-01-01"), "tariffs/b.yaml": tariff("Bliska", "starts: 2022-03-01"),
		"tariffs/c.yaml": tariff("Dawna", "starts: 2020-01-01"), "tariffs/d.yaml": tariff("Szkicowa", "status: draft"),
		"tariffs/e.yaml": tariff("Aktualna", "starts: 2021-01-01"), "tariffs/f.yaml": "utility: [",
	}))
	home := editor.open("")
	for _, line := range []string{`Aktualna[^–]+– 31.12.2026 ?obowiązuje`, `Aktualna[^–]+– 31.12.2023 ?zastąpiona`, `Bliska: taryfa kończy się 28.02.2025`, `Dawna: taryfa wygasła 31.12.2022`, `f: taryfa ma błędy`} {
		if !regexp.MustCompile(line).MatchString(home.text()) {
			t.Errorf("no %q in %s", line, home.text())
		}
	}
	home.follow("Dokończ").shows("Od kiedy obowiązuje taryfa?")
	home.follow("Popraw").shows("Plik tariffs/f.yaml, wiersz 1")
	editor.post(editor.Address+"jezyk", url.Values{"do": {"en"}}).shows("Your tariffs", "lapsed")
}
