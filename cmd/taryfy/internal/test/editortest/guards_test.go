package editortest

import (
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

func (p *page) wantStatus(status int) {
	p.Helper()
	if p.status != status {
		p.Errorf("%s answers %d, want %d: %.300s", p.url.Path, p.status, status, p.text())
	}
}

func TestOnlyItsOwnPagesMayWrite(t *testing.T) {
	editor := handMadeSite(t)
	action, fields := editor.open(tariffPage+"przedsiebiorstwo").form("Zapisz", "utility", "Obca")
	address, _ := url.Parse(editor.Address)
	origin := "http://" + address.Host
	for _, headers := range [][]string{{"Origin", "https://example.org"}, {"Origin", "null"}, {"Origin", "http://127.0.0.1:1"}, {"Sec-Fetch-Site", "same-site"}} {
		editor.post(action, fields, headers...).wantStatus(http.StatusForbidden)
	}
	stranger := editor.post(origin+"/"+tariffPage+"przedsiebiorstwo", fields)
	stranger.wantStatus(http.StatusUnauthorized)
	holds(t, stranger.body, "!"+address.Path, "!"+editor.Folder)
	editor.send(http.NewRequest(http.MethodGet, action+"?"+fields.Encode(), nil))

	foreign, err := http.NewRequest(http.MethodGet, editor.Address, nil)
	foreign.Host = "example.org:" + address.Port()
	editor.send(foreign, err).wantStatus(http.StatusForbidden)
	editor.wantFile(tariffFile, handMade)
	editor.post(action, fields, "Origin", origin).shows("Zapisano")
}

func TestTicketLetsInOnceAndTheAddressAlways(t *testing.T) {
	editor := handMadeSite(t)
	editor.send(http.NewRequest(http.MethodGet, strings.TrimSuffix(editor.Address, "/"), nil)).wantStatus(http.StatusOK)
	editor.send(http.NewRequest(http.MethodGet, editor.Address[:len(editor.Address)-2], nil)).wantStatus(http.StatusUnauthorized)
	editor.send(http.NewRequest(http.MethodGet, editor.Ticket, nil)).wantStatus(http.StatusOK)
	editor.send(http.NewRequest(http.MethodGet, editor.Ticket, nil)).wantStatus(http.StatusUnauthorized)
}

func TestSecondStartFindsTheRunningEditor(t *testing.T) {
	first := handMadeSite(t)
	second := startWith(t, first.options)
	if !second.Already || second.Address != first.Address || first.options.Computer.UsualSite() != first.Folder {
		t.Errorf("the second is %+v, the first %+v", second.Started, first.Started)
	}
	second.send(http.NewRequest(http.MethodGet, second.Ticket, nil)).shows("Wzorce")
	if third := first.restart(); third.Already || third.Address == first.Address {
		t.Errorf("after a restart: %+v", third.Started)
	}
}

func TestAnotherSite(t *testing.T) {
	editor := handMadeSite(t)
	sites := editor.open("foldery")
	sites.press("Załóż stronę", "name", "../poza").wantStatus(http.StatusBadRequest)
	sites.press("Otwórz", "folder", t.TempDir()).shows("nie ma strony")
	other := sites.press("Załóż stronę", "name", "Druga gmina").shows("Zacznij od decyzji", filepath.Join(editor.options.Computer.Documents, "Druga gmina"))
	other.follow("Inna strona").press("Otwórz").shows("Wzorce")
}

func TestNoPathLeavesTheSite(t *testing.T) {
	outside, editor := t.TempDir(), handMadeSite(t)
	sitetest.Write(t, filepath.Join(outside, "obca.yaml"), strings.Replace(handMade, "Wzorce", "Tajna", 1))
	if os.Symlink(filepath.Join(outside, "obca.yaml"), editor.path("tariffs/obca.yaml")) != nil || os.Symlink(outside, editor.path("content/tariffs")) != nil {
		t.Skip("skipped, as links cannot be made here")
	}
	for _, address := range []string{"", "taryfa/obca/", "taryfa/obca/gminy", "taryfa/..%2F..%2Fobca/", tariffPage + "podglad/..%2F..%2Ftariffs%2Fobca.yaml", "dokument/..%2F..%2F/obraz/1", "pliki/..%2Fembed.go"} {
		holds(t, editor.open(address).body, "!Tajna", "!package editor")
	}
	editor.post(editor.Address+tariffPage+"warunki", url.Values{"do": {"save"}, "pl": {"Tekst"}})
	editor.post(editor.Address+"cofnij", url.Values{"do": {"../../../tariffs/obca.yaml"}}).wantStatus(http.StatusConflict)
	editor.upload("wczytaj", filepath.Join(outside, "wczytany.txt"), "tekst").settled()
	if left := everyFile(t, outside); len(left) != 1 {
		t.Errorf("outside the site: %q", left)
	}
}

func TestUploadHasAStatedLimit(t *testing.T) {
	editor := start(t, t.TempDir())
	editor.open("").shows("do 50 MB")
	editor.upload("wczytaj", "wielki.pdf", strings.Repeat("x", document.MaxFileBytes+1)).shows("wielki.pdf ma więcej niż 50 MB").wantStatus(http.StatusRequestEntityTooLarge)
	if left := everyFile(t, editor.Folder); left != nil {
		t.Errorf("%d files were left", len(left))
	}
}
