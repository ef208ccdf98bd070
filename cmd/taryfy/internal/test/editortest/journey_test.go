package editortest

import (
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"taryfy/cmd/taryfy/internal/test/scantest"
	"taryfy/cmd/taryfy/internal/test/servertest"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

var pictures = flag.Bool("pictures", false, "remake the pictures of docs/poradnik.md")

// illustrate saves the top of the screen for the clerk's guide.
func (t *tab) illustrate(name string, height int64) {
	t.Helper()
	if *pictures {
		t.do(chromedp.EmulateViewport(1024, height))
		t.is(`scrollTo(0, 0), document.querySelector("footer").hidden = true`)
		t.save(filepath.Join(sitetest.Real, "docs", "poradnik", name+".png"), chromedp.CaptureScreenshot())
		t.do(chromedp.EmulateViewport(1280, 800))
	}
}

func (t *tab) at(path string) bool { return t.is(fmt.Sprintf("location.pathname.includes(%q)", path)) }

// sokolyGroups is the page of Sokoły's decision that says who its groups are, in our words.
const sokolyGroups = `# Grupy odbiorców wody
Grupa 1	W1	Gospodarstwa domowe z wodomierzem głównym
Grupa 2	W2	Gospodarstwa domowe rozliczane według przeciętnych norm zużycia
Grupa 3	W3	Firmy i budynki użyteczności publicznej z wodomierzem głównym
Grupa 4	W4	Lokale w budynkach wielolokalowych z wodomierzem
Grupa 5	W5	Gmina, woda na cele przeciwpożarowe, według sprawozdań
# Grupy odbiorców odprowadzających ścieki
Grupa 1	S1	Gospodarstwa domowe z wodomierzem głównym
Grupa 2	S2	Gospodarstwa domowe rozliczane według przeciętnych norm zużycia
Grupa 3	S3	Firmy i budynki użyteczności publicznej z wodomierzem głównym
Grupa 4	S4	Lokale w budynkach wielolokalowych z wodomierzem
`

func TestFromAScanToAPublicBill(t *testing.T) {
	sitetest.Slow(t)
	if _, err := engine(); err != nil {
		t.Fatal(err)
	}
	clerk, resident := newTab(t), newTab(t)
	servertest.Home(t)
	server := servertest.SFTP(t, servertest.Options{})
	editor := start(t, t.TempDir())

	clerk.open(editor.Ticket)
	clerk.look("first")
	printed := append(scantest.Print(scantest.Sokoly, scantest.Style{}), scantest.Print(sokolyGroups, scantest.Style{})...)
	clerk.choose("decyzja.pdf", scantest.PDF(scantest.Fair.Scan(printed...)...))
	for clerk.at("/kwota/") {
		clerk.click("#save") // a wrong amount would show in the file, below
	}
	clerk.sees("Czy te kwoty zgadzają się z decyzją?", "Woda · netto", "W5 · abonament za miesiąc")
	clerk.look("table")
	clerk.illustrate("tabela", 620)
	clerk.click("#save")
	clerk.sees("Ścieki · netto")
	clerk.click("#save")
	clerk.sees("54 kwoty")
	clerk.look("last")
	clerk.click("#save")

	for _, question := range []string{"przedsiebiorstwo", "gminy", "poczatek", "decyzja", "grupy"} {
		switch question {
		case "przedsiebiorstwo":
			clerk.mend("utility", "Spółdzielnia Kółek Rolniczych w Sokołach")
		case "grupy":
			clerk.mend("sewage.0.name", "Gospodarstwa domowe z wodomierzem głównym")
		case "gminy":
			clerk.enter("gminas.0.teryt", "2013082")
		case "poczatek":
			clerk.enter("starts", "22.09.2024")
		}
		clerk.look(question)
		clerk.click("#save")
	}
	clerk.await(`document.querySelector("iframe").contentDocument.querySelector("#total")`)
	clerk.look("review")
	clerk.illustrate("zatwierdzenie", 900)
	clerk.click("#attach")
	clerk.click("#approve")
	clerk.sees("Taryfa jest zatwierdzona")
	clerk.look("overview")
	approved := clerk.acts

	holds(t, editor.read("tariffs/sokoly-2024.yaml"), "!TODO", "!status", "utility: Spółdzielnia Kółek Rolniczych w Sokołach", "file: sokoly-2024-decyzja.pdf", "pages: {per_m3: 1, per_month: 1}",
		"name: Gospodarstwa domowe z wodomierzem głównym\n    customers: [household]\n    metering: main")
	samePrices(t, editor.path("tariffs/sokoly-2024.yaml"), filepath.Join(sitetest.Real, "tariffs", "sokoly-2024.yaml"))

	public := server.Web(t)
	clerk.click("#publish")
	clerk.enter("host", fmt.Sprintf("%s:%d", server.Host, server.Port))
	clerk.enter("user", server.User)
	clerk.enter("path", server.Path)
	clerk.enter("address", public)
	clerk.look("publication")
	clerk.click("#send")
	clerk.sees(server.Fingerprint)
	clerk.look("trust")
	clerk.click("#yes")
	clerk.look("password")
	clerk.enter("secret", server.Password)
	clerk.click("#yes")
	clerk.sees("Pliki strony są na miejscu")
	if !clerk.is(`document.querySelectorAll("#outcome .good").length == 2`) {
		t.Errorf("the site was not verified: %s", clerk.text("#outcome"))
	}
	clerk.look("sent")
	if t.Logf("clicks and entries: %d to approval, %d to the public site", approved, clerk.acts); approved >= 30 {
		t.Error("that is too many")
	}
	holds(t, strings.Join(everyFile(t, editor.Folder), "\n"), "!"+server.Password)

	// 20 × (2.91 + 6.83) + 2 × (6.32 + 6.40) = 220.24, and 17.62 of VAT.
	resident.do(chromedp.Navigate(strings.TrimSuffix(public, "/") + "/taryfy/sokoly-2024/#water=W1&sewage=S1&period=1&m3=20"))
	resident.await(`document.documentElement.dataset.engine == "ready" && !document.querySelector("[aria-busy=true]")`)
	if total := resident.text("output#total"); total != "237,86 zł" {
		t.Errorf("the public bill is %q", total)
	}
}

func TestSmudgedPriceCannotBeApprovedUnseen(t *testing.T) {
	sitetest.Slow(t)
	clerk, editor := newTab(t), start(t, t.TempDir())
	printed := scantest.Print(scantest.Small, scantest.Style{})[0].Trimmed()
	printed.Smudge("4,56")
	clerk.open(editor.Ticket)
	clerk.choose("skan.jpg", scantest.JPEG(scantest.Fair.Scan(printed)[0]))

	clerk.sees("Jaka kwota jest w decyzji?", "W2 · abonament za miesiąc · mies. 1–12")
	clerk.reach("#cut-out")
	clerk.look("doubt")
	clerk.illustrate("watpliwosc", 680)

	// Confirming its table does not confirm it, and there is no way on without it.
	clerk.click(".steps [href*=tabela]")
	clerk.click("#save")
	clerk.sees("Jaka kwota jest w decyzji?")
	clerk.click(".steps [href$=koniec]")
	clerk.sees("Wróć do niesprawdzonych kwot", "!Tak, to wszystkie")
	forced := editor.post(run(clerk, chromedp.Evaluate[string]("location.href")), map[string][]string{"do": {"save"}})
	if forced.shows("Najpierw potwierdź wszystkie kwoty"); len(editor.files()) > 0 {
		t.Fatalf("a draft was made: %v", editor.files())
	}

	clerk.click(".primary")
	clerk.enter("r0c0", "4,56")
	clerk.click("#save")
	clerk.click("#save")
	clerk.sees("Kto wystawia rachunki?")
	for _, draft := range editor.files() {
		holds(t, draft, "per_month: [4.56, 4.56, 4.56]", "!?")
	}
}
