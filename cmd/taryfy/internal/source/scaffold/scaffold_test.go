package scaffold

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/civil"
)

func put(path, text string) {
	succeed(os.MkdirAll(filepath.Dir(path), 0o755))
	succeed(os.WriteFile(path, []byte(text), 0o644))
}

func loadCleanly(t *testing.T) *catalog.Site {
	t.Helper()
	site, problems := new(catalog.Loader).Load(".", catalog.Options{Today: civil.Of(time.Now().Year(), 12, 31)})
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return site
}

func initHere(t *testing.T) (created, kept []string) {
	t.Helper()
	created, kept, err := Init(".")
	if err != nil {
		t.Fatal(err)
	}
	return created, kept
}

func TestANewSiteIsSoundAndPlainlyFictional(t *testing.T) {
	t.Chdir(t.TempDir())
	initHere(t)
	example := loadCleanly(t).Tariffs[0]
	for _, text := range []string{example.Utility, example.Gminas[0].Name, example.Remarks[0].Text.PL, example.Conditions.PL} {
		if !regexp.MustCompile(`(?i)fikcyjn|zmyślon`).MatchString(text) {
			t.Errorf("%q could pass for real", text)
		}
	}
}

func TestTheCommentedOutKeysWork(t *testing.T) {
	t.Chdir(t.TempDir())
	initHere(t)
	put("tariffs/decyzja.pdf", "%PDF-1.7")
	commentedKey := regexp.MustCompile(`(?m)^( *)# ([ -]*[a-z_0-9]+:( |$))`)
	for _, path := range []string{"tariffs/przyklad.yaml", "content/site.yaml"} {
		put(path, strings.Replace(commentedKey.ReplaceAllString(string(must(os.ReadFile(path))), "$1$2"), "status: draft", "", 1))
	}
	site := loadCleanly(t)
	if example := site.Tariffs[0]; len(example.Subsidies) != 1 || example.Attachment == "" || site.Settings.Accessibility == nil {
		t.Errorf("got %+v and %+v", example, site.Settings)
	}
}

func TestNothingIsOverwritten(t *testing.T) {
	t.Chdir(t.TempDir())
	first, _ := initHere(t)
	for _, path := range first {
		put(path, "moje")
	}
	if created, kept := initHere(t); created != nil || !slices.Equal(kept, first) {
		t.Errorf("created %q, kept %q", created, kept)
	}
	for _, path := range first {
		if got := string(must(os.ReadFile(path))); got != "moje" {
			t.Errorf("%s holds %q", path, got)
		}
	}
}

func TestARealSiteGetsNoExample(t *testing.T) {
	t.Chdir(t.TempDir())
	put("tariffs/sokoly.YML", "")
	put("content/site.yml", "")
	created, kept := initHere(t)
	if all := strings.Join(created, " "); strings.Contains(all, "przyklad") || strings.Contains(all, "site.yaml") || !strings.Contains(all, "pages.yml") ||
		!slices.Equal(kept, []string{filepath.Join("content", "site.yml")}) {
		t.Errorf("created %q, kept %q", created, kept)
	}
}

func TestAFileInTheWay(t *testing.T) {
	t.Chdir(t.TempDir())
	put("content", "")
	if _, _, err := Init("."); err == nil || !strings.Contains(err.Error(), "site.yaml:1:1: cannot create") {
		t.Errorf("got %v", err)
	}
}

func TestTheWorkflowRunsACommittedProgram(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the workflow runs on Linux")
	}
	var workflow struct {
		Jobs map[string]struct{ Steps []struct{ Run string } }
	}
	succeed(yaml.Unmarshal(must(os.ReadFile("site/.github/workflows/pages.yml")), &workflow))
	var scripts []string
	for _, job := range workflow.Jobs {
		for _, step := range job.Steps {
			scripts = append(scripts, step.Run)
		}
	}
	t.Chdir(t.TempDir())
	run := func() (string, error) {
		command := exec.CommandContext(t.Context(), "bash", "-ec", strings.Join(scripts, "\n"))
		command.Env = []string{"PATH=" + os.Getenv("PATH"), "RUNNER_TEMP=" + t.TempDir(), "BASE_URL=https://example.org/woda"}
		output, err := command.CombinedOutput()
		return string(output), err
	}
	if got, err := run(); err == nil || !strings.Contains(got, "TARYFY_URL") {
		t.Errorf("with no program: %q, %v", got, err)
	}
	put("bin/taryfy", "#!/bin/sh\necho \"$@\"")
	if got, err := run(); got != "build --out public --base-url https://example.org/woda\n" {
		t.Errorf("got %q, %v", got, err)
	}
}

func succeed(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	succeed(err)
	return value
}
