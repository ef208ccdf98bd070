package browsertest

import (
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/civil"
)

// A scheduled rebuild can stop without anybody noticing, as GitHub's does after 60 idle
// days. A reader must then see what a build of that very day would show.
func TestSiteNeedsNoRebuildAsTimePasses(t *testing.T) {
	sitetest.Slow(t)
	built := civil.Of(2024, 6, 1)
	days := []civil.Date{civil.Of(2025, 9, 1), civil.Of(2030, 1, 1)} // after a handover, and after every term
	oldSite := host(t, sitetest.Build(t, sitetest.Format1, render.Options{Today: built}))
	for _, day := range days {
		freshSite, tab := host(t, sitetest.Build(t, sitetest.Format1, render.Options{Today: day})), newTab(t)
		tab.setClock(day.String() + "T12:00:00Z")
		lines := func(address string) []string {
			tab.open(address)
			eval[bool](tab, `document.querySelectorAll("details").forEach(d => d.open = true); true`)
			tab.await(`!document.querySelector("[aria-busy]")`)
			return strings.Split(eval[string](tab, `document.querySelector("main").innerText`), "\n")
		}
		for _, page := range []string{"", "taryfy/przykladowo-2025/", "gminy/wymyslin-0299013/", "porownanie/", "zmiany/"} {
			seen, wanted := lines(oldSite+page), lines(freshSite+page)
			// Only a line that names the day of its build may differ.
			for _, line := range without(seen, wanted, built) {
				t.Errorf("on %s the old /%s says: %s", day, page, line)
			}
			for _, line := range without(wanted, seen, day) {
				t.Errorf("on %s the old /%s lacks: %s", day, page, line)
			}
		}
	}
}

func without(lines, others []string, built civil.Date) []string {
	iso := built.String()
	dated := iso[5:7] + "." + iso[:4]
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return slices.Contains(others, line) || strings.Contains(line, dated) })
}
