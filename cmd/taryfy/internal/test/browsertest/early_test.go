package browsertest

import (
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// answers returns, for each fragment in turn, the amount and what stands around it.
func (t *tab) answers(fragments []string) [][]string {
	return eval[[][]string](t, script(`%s.map(fragment => {
		history.replaceState(null, "", "#" + fragment);
		dispatchEvent(new Event("hashchange"));
		return ["total", "total-label", "total-when", "total-whose", "total-notes"].map(id => document.getElementById(id).textContent)
			.concat(document.getElementById("share").hash) })`, fragments))
}

// compareEarly opens a page with the engine and without. It returns the fragments that
// got an early answer.
func compareEarly(t *testing.T, tab *tab, files sitetest.Files, page string, fragments []string) (answered []string) {
	tab.load(host(t, files, withoutEngine(t)) + page)
	early := tab.answers(fragments)
	tab.open(host(t, files) + page)
	for i, late := range tab.answers(fragments) {
		switch {
		case early[i][0] == "":
			if !strings.Contains(early[i][1], "za chwilę") {
				t.Errorf("%s#%s does not say that it waits: %q", page, fragments[i], early[i])
			}
		case strings.Join(early[i], "\n") != strings.Join(late, "\n"):
			t.Errorf("%s#%s: early %q, the engine's %q", page, fragments[i], early[i], late)
		default:
			answered = append(answered, fragments[i])
		}
	}
	return answered
}

var (
	commonBills = strings.Fields(`m3=0 m3=7 m3=12,5 m3=12.50 m3=100 m3=+17+ m3= persons=1 persons=10 use=persons&m3=5 use=m3&m3=5&persons=2
		services=water&m3=9 water=W1&m3=9 water=W1&sewage=S1&m3=12&months=2&period=1 period=3&persons=2 m3=20&on=2025-01-15 m3=20&on=2025-12-01`)
	rareBills = strings.Fields(`m3=12,55 m3=1,234 m3=101 m3=31,5 m3=-1 m3=x m3=1e1 m3=0x10 persons=0 persons=11 persons=2,5 m3=5&months=3 m3=5&period=4
		m3=5&garden-m3=1 sewage=S1&m3=5 water=W2&sewage=S2 metering=flat customer=business m3=5&on=2025-02-30 m3=5&on=2024-01-01 m3=5&on=2030-01-01
		m3=5&on=2025-02-01&period=1 m3=5&from=2025-01-01&to=2025-02-28 reading-from=1&reading-to=5 use=readings persons=2&norm=1 m3=5&faulty=year fee=x`)
)

func TestCommonBillsNeedNoEngineAndOthersWait(t *testing.T) {
	answered := compareEarly(t, newTab(t), pinned(t, sitetest.Real, sitetest.Day), sokoly, append(commonBills, rareBills...))
	if got, want := strings.Join(answered, " "), strings.Join(commonBills, " "); got != want {
		t.Errorf("answered early: %s\nwant: %s", got, want)
	}
}

func TestEarlyAnswersAreTheEnginesOnEveryKindOfTariff(t *testing.T) {
	sitetest.Slow(t)
	tab, answered := newTab(t), 0
	for source, ids := range map[string][]string{
		sitetest.Real: realTariffs, sitetest.Field: {"ekowod-2021", "lesznowola-2023", "makow-2022", "rateparser"}, sitetest.Format1: {"przykladowo-2025", "wymyslin-2024"},
	} {
		for _, id := range ids {
			fragments := append([]string{"water=W1&sewage=S1", "on=2022-06-01", "on=2026-12-20"}, commonBills...)
			answered += len(compareEarly(t, tab, pinned(t, source, lateDay), "taryfy/"+id+"/", fragments))
		}
	}
	if t.Logf("%d bills were answered early", answered); answered < 100 {
		t.Error("too few")
	}
}
