package editortest

import (
	"archive/zip"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

func unzipped(p *page, name string) string {
	p.Helper()
	archive, err := zip.NewReader(strings.NewReader(p.body), int64(len(p.body)))
	if err != nil {
		p.Fatalf("%v: %.300s", err, p.text())
	}
	content, err := fs.ReadFile(archive, name)
	if err != nil {
		p.Fatal(err)
	}
	return string(content)
}

func TestPublishingToAFolderAndVerifying(t *testing.T) {
	editor, public := handMadeSite(t), t.TempDir()
	host := httptest.NewServer(http.FileServer(http.Dir(public)))
	defer host.Close()
	sitetest.Write(t, filepath.Join(public, "index.html"), "Strona gminy")
	form, target := editor.open("").follow("Opublikuj"), []string{"kind", "folder", "folder_path", public, "address", host.URL}

	form.press("Tylko pokaż", target...).settled().shows("niczego nie wysłano")
	form.press("Opublikuj", target...).settled().shows("index.html").press("Przerwij").settled().shows("Przerwano")
	if own, _ := os.ReadFile(filepath.Join(public, "index.html")); string(own) != "Strona gminy" {
		t.Fatalf("the gmina's page was replaced unasked")
	}
	sent := form.press("Opublikuj", target...).settled().press("Tak, kontynuuj").settled().shows("Pliki strony są na miejscu")
	holds(t, sent.body, "!notice bad")
	editor.open("").shows("!nie opublikowano", "!niezapisanego")

	editor.open(tariffPage+"przedsiebiorstwo").press("Zapisz", "utility", "Nowa nazwa")
	editor.open("").shows("nie opublikowano").follow("Opublikuj").press("Sprawdź stronę").settled().shows("Nieaktualne pliki", "taryfy/wzorce-2024/")
}

func TestDownloads(t *testing.T) {
	editor := handMadeSite(t)
	form := editor.open("publikacja")
	holds(t, unzipped(form.follow("Pobierz ogłoszenie"), "word/document.xml"), "Wodociągi Wzorcowe", "4,32") // 4.00 with VAT
	holds(t, form.follow("Pobierz tabelę").body, "<table", "4,32", "!<script")
	holds(t, form.follow("Pobierz kalkulator").body, `id="total"`)
	holds(t, unzipped(form.press("Opublikuj", "kind", "zip").settled().follow("Pobierz plik ZIP"), "taryfy/wzorce-2024/index.html"), "4,32")

	sitetest.Write(t, editor.path("tariffs/zla.yaml"), "format: 1")
	form.press("Opublikuj", "kind", "zip").settled().shows("nie zostanie wysłana")
}
