package catalog

import (
	"strings"
	"testing"
)

var (
	successor = decision("ZGK", sokoly, "2025-01-01", water)
	assumed   = strings.Replace(sound, "starts:", "starts_about:", 1)
)

func TestFind(t *testing.T) {
	files{
		"site/tariffs/sokoly-2024.yaml": assumed, "site/tariffs/sokoly-2025.yaml": successor, "site/tariffs/szkic.yaml": sound + draft,
		"site/tariffs/zly-szkic.yaml": broken + draft, "loose/sokoly-2024.yaml": sound, "loose/sokoly-2025.yaml": successor, "szkic.txt": sound,
	}.enter(t)
	for name, want := range map[string]string{
		"sokoly-2024": "sokoly-2025", "Sokoły-2024": "sokoly-2025", "sokoly-2024.yaml": "sokoly-2025", "./site/tariffs/sokoly-2024.yaml": "sokoly-2025",
		"loose/sokoly-2024.yaml": "", "szkic": "", "szkic.txt": "",
	} {
		found, problems := Find("site", name, today)
		expect(t, problems)
		got := ""
		if next := found.Gminas[0].Next; next.Tariff != nil {
			got = next.ID
		}
		if got != want {
			t.Errorf("%s is followed by %q, want %q", name, got, want)
		}
	}
	for name, want := range map[string]string{
		"sokoly-2014": `site/tariffs:1:1: there is no tariff "sokoly-2014"; did you mean sokoly-2024?`, "sokoly": "did you mean sokoly-2024?",
		"warszawa": "an id is the name of a file", "none.yaml": "none.yaml:1:1: no such file", "zly-szkic": "zly-szkic.yaml:4:9: \"2024-02-30\"",
	} {
		found, problems := Find("site", name, today)
		if expect(t, problems, want); found != nil {
			t.Errorf("%s was found", name)
		}
	}
	_, problems := Find("nowhere", "a", today)
	expect(t, problems, "there is no such folder")
}

func TestFindBesideABrokenSibling(t *testing.T) {
	files{"tariffs/a.yaml": sound, "tariffs/b.yaml": broken + "utility: again"}.enter(t)
	t.Chdir("tariffs")
	found, problems := Find(".", "a.yaml", today)
	if expect(t, problems, "b.yaml:1:1: warning: this tariff has errors; if it follows a"); found == nil {
		t.Error("the sound tariff was refused")
	}
}

func TestCheck(t *testing.T) {
	files{
		"tariffs/a.yaml": decision("ZGK", sokoly, "2020-01-01", water), "tariffs/b.yaml": assumed, "tariffs/c.yaml": broken + draft,
		"content/site.yaml": "titel: A", "content/a.md": "---\ntitle: [\n---\n", "loose.yaml": decision("ZGK", sokoly, "2020-01-01", water),
	}.enter(t)
	wholeSite := []string{"a.md:", "site.yaml:1:1: ", "b.yaml:4:15: warning: *[assumed_start]", "c.yaml:4:9: warning: *[draft]"}
	for _, c := range []struct {
		files    string
		checked  int
		problems []string
	}{
		{"", 3, wholeSite},
		{".", 3, wholeSite},
		{"tariffs/a.yaml ./tariffs/a.yaml a", 1, nil},
		{"loose.yaml", 1, []string{"loose.yaml:4:9: warning: *[term_ending]"}},
		{"tariffs/c.yaml", 1, []string{`c.yaml:4:9: "2024-02-30"`}},
		{"tariffs", 3, []string{"[assumed_start]", `c.yaml:4:9: "2024-02-30"`}},
		{"content/site.yaml content/a.md", 2, wholeSite[:2]},
		{"tariffs/none.yaml", 1, []string{"no such file"}},
	} {
		checked, problems := Check(".", strings.Fields(c.files), today, nil)
		if expect(t, problems, c.problems...); checked != c.checked {
			t.Errorf("%q: checked %d", c.files, checked)
		}
	}
}
