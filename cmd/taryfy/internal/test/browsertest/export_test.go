package browsertest

import (
	"bytes"
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/site/export"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

func TestCalculatorWorksFromDisk(t *testing.T) {
	tab := newTab(t)
	var content bytes.Buffer
	if err := export.Write(&content, sitetest.Load(t, sitetest.Real, sitetest.Day), "sokoly-2024", export.Calculator, export.Options{Today: sitetest.Day}); err != nil {
		t.Fatal(err)
	}
	file := filepath.Join(t.TempDir(), "kalkulator Sokoły.html")
	sitetest.Write(t, file, content.String())
	address := (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(file), "/")}).String()

	tab.open(address + "#water=W3&sewage=S3&m3=12&months=2&period=1")
	tab.await(`document.documentElement.dataset.engine === "ready"`)
	tab.total("154,35 zł") // 12 × (2.96 + 6.83) + 2 × (6.32 + 6.40), with VAT
	tab.enter("input-m3", "20")
	tab.total("238,94 zł")
	tab.sees("body", "Nie znamy dnia", "Kopia z 15 stycznia 2025")
	if fetched := eval[[]string](tab, `performance.getEntriesByType("resource").map(r => r.name).filter(name => !name.startsWith("data:"))`); len(fetched) > 0 {
		t.Errorf("it fetched %v", fetched)
	}
	tab.open(eval[string](tab, `document.getElementById("share").href`))
	tab.total("238,94 zł")
	tab.audit()
}
