package browsertest

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/chromium"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// audit checks the page as it stands with axe-core, and that it fits 320 px.
func (t *tab) audit() {
	t.Helper()
	address := eval[string](t, "location.href")
	if width := eval[int](t, "document.documentElement.scrollWidth"); width > 320 {
		t.Errorf("%s is %d px wide", address, width)
	}
	for _, violation := range chromium.Violations(t.ctx, t.TB) {
		t.Errorf("%s: %s", address, violation)
	}
}

func TestEveryKindOfPageIsAccessible(t *testing.T) {
	sitetest.Slow(t)
	tab := newTab(t)
	ownPage := sitetest.National(t, 1)
	sitetest.Write(t, filepath.Join(ownPage, "content", "pomoc.md"), "# Pomoc\n\n### Pytania\n\n| a | b |\n|---|--:|\n| 1 | 2 |\n")
	for source, wanted := range map[string]func(path string) bool{
		sitetest.Real: func(path string) bool {
			return !strings.HasPrefix(path, "en/") && (!strings.HasPrefix(path, "gminy/") || strings.Contains(path, "sokoly"))
		},
		sitetest.Format1: func(path string) bool {
			return strings.HasPrefix(path, "en/") && (strings.Contains(path, "przykladowo") || strings.Contains(path, "deklaracja"))
		},
		ownPage: func(path string) bool { return strings.HasPrefix(path, "pomoc/") || path == "index.html" },
		sitetest.Field: func(path string) bool {
			return slices.Contains([]string{"taryfy/ekowod-2021", "taryfy/sosno-2024", "taryfy/czestochowa-2017", "taryfy/lesznowola-2023"}, filepath.Dir(path))
		},
	} {
		files := sitetest.Build(t, source, render.Options{PinToday: true})
		site := host(t, files)
		for _, path := range files.Pages() {
			if wanted(path) {
				tab.open(site + path)
				tab.unfold()
				tab.audit()
			}
		}
	}
}

func TestEveryStateIsAccessible(t *testing.T) {
	sitetest.Slow(t)
	tab, site := newTab(t), publish(t, sitetest.Real, sitetest.Day)
	for _, path := range []string{
		sokoly + "#reading-from=10&reading-to=30&from=2025-09-01&to=2025-10-31", sokoly + "#water=W2&sewage=S2&persons=4&norm=2",
		sokoly + "#m3=x&garden-m3=-1&water=W9", sokoly + "#m3=30&faulty=quarter", sokoly + "?embed=1#m3=3",
		"taryfy/szczecinek-2023/#customer=business&services=water", "porownanie/#m3=x", "porownanie/#q=zzz",
		"porownanie/#pick=sokoly-2013082.sokoly-2024,suprasl-2002093.suprasl-2024",
	} {
		tab.open(site + path)
		tab.audit()
	}
	tab.open(site + billAddress)
	for _, total := range []string{"237,86", "500", "x"} {
		tab.enter("input-invoice-total", total)
		tab.audit()
	}
}
