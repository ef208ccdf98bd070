package editortest

import (
	"fmt"
	"net/url"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/test/scantest"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// The journeys audit the screens on their way; these are the others.
func TestOtherScreensAreAccessible(t *testing.T) {
	sitetest.Slow(t)
	source := t.TempDir()
	if err := os.CopyFS(source, os.DirFS(sitetest.Format1)); err != nil {
		t.Fatal(err)
	}
	sitetest.Write(t, source+"/"+tariffFile, handMade)
	sitetest.Write(t, source+"/tariffs/nowa.yaml", "format: 1\nstatus: draft\nutility: Wodociągi Wzorcowe\ngminas: [Wzorce]\nstarts_about: 2025-03-01\n"+
		"water:\n  - id: W1\n    name: Domy\n    # TODO skan jest tu niewyraźny\n    per_m3: [5.00, 52.0, 5.40]\n")
	clerk, editor := newTab(t), start(t, source)
	job := strings.Join(strings.Split(editor.upload("wczytaj", "ceny.txt", scantest.Small).settled().url.Path, "/")[2:4], "/")
	editor.open("taryfa/wymyslin-2021/").press("Przenieś taryfę do kosza")
	for name, address := range map[string]string{
		"home": "", "trash": "kosz", "sites": "foldery", "missing": "nie-ma", "settings": "ustawienia/strona", "declaration": "ustawienia/deklaracja",
		"text-table": job + "/tabela/1", "text": job + "/strona/1", "periods": job + "/okresy", "typed-text": job + "/wpisz/sewage",
		"subsidy": tariffPage + "doplata", "next": tariffPage + "nastepna", "attach": tariffPage + "zalacznik", "conditions": tariffPage + "warunki",
		"surcharge": tariffPage + "przekroczenia", "group": "taryfa/nowa/grupa/water/0", "groups-unknown": "taryfa/wymyslin-2024/grupy", "doubts": "taryfa/nowa/zatwierdz",
	} {
		clerk.open(editor.Address + address)
		clerk.look(name)
	}
	sending := editor.open("publikacja").press("Tylko pokaż", "kind", "zip", "address", "")
	clerk.lookAtPassing("sending", sending)
	sending.settled()

	clerk.open(editor.Address + tariffPage)
	clerk.is(`navigator.clipboard.write = async ([item]) => window.copied = await (await item.getType("text/html")).text()`)
	clerk.click("#copy")
	clerk.await(`document.querySelector("#copied").textContent`)
	holds(t, run(clerk, chromedp.Evaluate[string]("window.copied")), "<table", "4,32")

	clerk.open(editor.Address + tariffPage + "grupa/water/0")
	clerk.click("summary")
	clerk.enter("water.0.per_month", "pięć")
	clerk.await(`document.querySelector("[aria-invalid=true]") && document.querySelector(".said .error")`)
	clerk.look("group-error")
	clerk.click("[name=do][value=en]")
	clerk.sees("A group's prices")
	clerk.look("english")
	clerk.click("#close")
	clerk.sees("The editor has stopped")
}

func TestFormIsBusyUntilItsWholeAnswerHasCome(t *testing.T) {
	sitetest.Slow(t)
	clerk, editor := newTab(t), handMadeSite(t)
	clerk.open(editor.Ticket)
	clerk.is(`Response.prototype.text = () => new Promise((_, fail) => window.breakOff = fail)`)
	clerk.is(`document.querySelector("#close").click()`)
	clerk.await("window.breakOff")
	if !clerk.is(`document.querySelector("#close").form.ariaBusy`) {
		t.Error("the form can be sent again while its answer is on the way")
	}
	clerk.is("breakOff()")
	clerk.settle()
	clerk.sees("Ta karta straciła połączenie")
}

func TestTypingOutlivesTheEditor(t *testing.T) {
	sitetest.Slow(t)
	clerk, editor := newTab(t), handMadeSite(t)
	address, _ := url.Parse(editor.Address)
	editor.options.Port, _ = strconv.Atoi(address.Port())
	clerk.open(editor.Address + tariffPage + "przedsiebiorstwo")
	editor.stop()
	clerk.enter("utility", "Pisane bez edytora")
	clerk.await(`document.querySelector("#alert").textContent`)
	editor = editor.restart()
	clerk.click("#save") // its secret has expired
	clerk.sees("Ta karta straciła połączenie")
	editor.wantFile(tariffFile, handMade)

	clerk.open(editor.Ticket)
	clerk.click("#tasks a")
	clerk.sees("Przywróciliśmy")
	clerk.click("#save")
	holds(t, editor.read(tariffFile), "Pisane bez edytora")
}

func TestDroppedFileIsConfirmedByKeyboard(t *testing.T) {
	sitetest.Slow(t)
	clerk, editor := newTab(t), start(t, t.TempDir())
	clerk.open(editor.Ticket)
	clerk.is(fmt.Sprintf(`(data => { window.leaving = true; data.items.add(new File([%q], "ceny.txt"));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer: data, bubbles: true, cancelable: true})) })(new DataTransfer())`, scantest.Small))
	clerk.settle()
	for tabs := 0; !clerk.is(`document.activeElement.name == "r0c0"`); tabs++ {
		if clerk.do(chromedp.KeyEvent(kb.Tab)); tabs > 30 {
			t.Fatal("Tab never reaches the first amount")
		}
	}
	clerk.do(chromedp.KeyEvent("2,90"))
	for range 12 {
		clerk.pressEnter()
	}
	if !clerk.is(`document.activeElement.id == "save" && !document.querySelector("[aria-busy=true]")`) {
		t.Fatal("Enter does not lead through the twelve amounts to the button")
	}
	clerk.pressEnter()
	clerk.await(`location.pathname.endsWith("/koniec")`)
	holds(t, editor.open("").follow("Sprawdź kwoty").draft(), "per_m3: [2.90, 2.97, 3.02]")
}

func TestBoxRoundATableHasItRead(t *testing.T) {
	sitetest.Slow(t)
	clerk, editor := newTab(t), start(t, t.TempDir())
	scan := scantest.Fair.Scan(scantest.Print(scantest.Small, scantest.Style{})[0].Trimmed())[0]
	waiting := editor.upload("wczytaj", "skan.png", string(scantest.PNG(scan)))
	clerk.lookAtPassing("waiting", waiting)
	typed := waiting.settled().press("Pomiń całą tabelę")
	clerk.open(typed.url.String())
	clerk.look("typed")
	clerk.click(".original a")
	clerk.await(`document.images[0].complete`)
	clerk.is(`document.querySelector(".page").scrollIntoView({block: "end"})`)
	area := run(clerk, chromedp.Evaluate[[4]float64](`(r => [r.left + 20, r.top + 20, r.right - 20, r.bottom - 20])(document.querySelector(".page").getBoundingClientRect())`))
	clerk.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, area[0], area[1], chromedp.ButtonLeft), chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, area[2], area[3], chromedp.ButtonLeft),
		chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, area[2], area[3], chromedp.ButtonLeft))
	clerk.look("page")
	clerk.click("#read")
	clerk.sees("W2 · abonament za miesiąc")
	clerk.click("#save")

	question := editor.open("").follow("Sprawdź kwoty").press("Tak, to wszystkie")
	review := question.press("Dalej", "utility", "U").press("Dalej", "gminas.new0.name", "Wzorce").press("Dalej", "starts", "1.01.2025").press("Dalej").press("Dalej")
	review.press("Zatwierdź taryfę", "attach", "on").shows("Taryfa jest zatwierdzona")
	holds(t, editor.read("tariffs/wzorce-2025.yaml"), "per_m3: [2.91, 2.97, 3.02]", "per_month: [4.56, 4.56, 4.56]", "!W3")
	attached := []document.File{{Name: "d.pdf", Data: []byte(editor.read("tariffs/wzorce-2025-decyzja.pdf"))}}
	picture, err := document.Picture(t.Context(), attached, cells.Page{Number: 1})
	if err != nil || picture.Bounds().Dx() < 2*picture.Bounds().Dy() {
		t.Errorf("the attached PDF does not show the wide picture: %v", err)
	}
}
