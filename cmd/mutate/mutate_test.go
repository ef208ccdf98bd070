package main

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

func measureModule(t *testing.T, assertion string) (string, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"go.mod":    "module m\n",
		"m.go":      "package m\n\nfunc Over(a, b string) bool { return a > b+\"x\" && b != \"\" }\n",
		"m_test.go": "package m\n\nimport \"testing\"\n\nfunc TestOver(t *testing.T) { if " + assertion + " { t.Fail() } }\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var out strings.Builder
	err := measure(t.Context(), options{packages: []string{"."}, sample: 9, only: regexp.MustCompile("")}, &out)
	return out.String(), err
}

// Of the four faults, texts cannot be subtracted, and no test tries the boundary.
func TestSurvivorIsNamed(t *testing.T) {
	got, err := measureModule(t, `!Over("b", "a") || Over("a", "b")`)
	const want = "m/m.go:3:40: \">\" → \">=\"\ncaught 2 of 3 (66%), drawn from 4; 1 more did not compile\n"
	if got != want || err != nil {
		t.Errorf("got %q and %v", got, err)
	}
}

func TestFailingTestsGiveNoScore(t *testing.T) {
	if got, err := measureModule(t, "true"); got != "" || err == nil || !strings.Contains(err.Error(), "fail with no fault") {
		t.Errorf("got %q and %v", got, err)
	}
}
