// Package promisetest holds the project to its two promises: what commit d4b988c offered
// to programs keeps working, and format 1 files open whole and unchanged.
//
// The expected results in testdata were written by that commit's
// own code, and are never edited. To write them again, or for more commands:
//
//	git worktree add ../promised d4b988c
//	go test ./cmd/taryfy/internal/test/promisetest -record "$PWD/../promised"
package promisetest

import (
	"bytes"
	"encoding/json"
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"taryfy/cmd/taryfy/internal/cli"
)

var checkout = flag.String("record", "", "write testdata from this checkout of d4b988c")

// program runs a command line, and returns its standard output, standard error and exit status.
type program func(t *testing.T, args ...string) (string, string, int)

func current(_ *testing.T, args ...string) (string, string, int) {
	var out, complaint strings.Builder
	status := cli.Run("", append(args, "--lang=en"), &out, &complaint)
	return out.String(), complaint.String(), status
}

func promisedProgram(t *testing.T) program {
	binary := filepath.Join(t.TempDir(), "taryfy")
	goTool(t, *checkout, "build", "-o", binary, "./cmd/taryfy")
	return func(t *testing.T, args ...string) (string, string, int) {
		var out, complaint strings.Builder
		command := exec.CommandContext(t.Context(), binary, append(args, "--lang=en")...)
		command.Stdout, command.Stderr = &out, &complaint
		_ = command.Run() // the status says how it went
		return out.String(), complaint.String(), command.ProcessState.ExitCode()
	}
}

func goTool(t *testing.T, folder string, args ...string) string {
	t.Helper()
	var complaint bytes.Buffer
	command := exec.CommandContext(t.Context(), "go", args...)
	command.Dir, command.Stderr = folder, &complaint
	out, err := command.Output()
	if err != nil {
		t.Fatalf("go %v: %v\n%s", args, err, &complaint)
	}
	return string(out)
}

func must(t *testing.T, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

// frozen returns what was recorded under a name, after recording it if that is asked for.
func frozen(t *testing.T, name string, record func() string) string {
	t.Helper()
	path := filepath.Join("testdata", name)
	if *checkout != "" && record != nil {
		must(t, os.WriteFile(path, []byte(record()), 0o600))
	}
	text, err := os.ReadFile(path)
	must(t, err)
	return string(text)
}

// frozenFiles returns the promised commit's files in some folders.
func frozenFiles(t *testing.T, name string, folders ...string) []txtar.File {
	return txtar.Parse([]byte(frozen(t, name, func() string {
		var archive txtar.Archive
		root := os.DirFS(*checkout)
		for _, folder := range folders {
			must(t, fs.WalkDir(root, folder, func(path string, entry fs.DirEntry, err error) error {
				if err != nil || entry.IsDir() || strings.HasSuffix(path, ".go") {
					return err
				}
				data, err := fs.ReadFile(root, path)
				archive.Files = append(archive.Files, txtar.File{Name: path, Data: data})
				return err
			}))
		}
		return string(txtar.Format(&archive))
	}))).Files
}

// lines returns a list's entries, without its comments.
func lines(text string) (entries []string) {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			entries = append(entries, line)
		}
	}
	return entries
}

// expectAll wants every promised line among those that hold now.
func expectAll(t *testing.T, promised string, now []string) {
	t.Helper()
	holds := map[string]bool{}
	for _, line := range now {
		holds[line] = true
	}
	if len(lines(promised)) == 0 {
		t.Fatal("nothing is promised")
	}
	for _, line := range lines(promised) {
		if !holds[line] {
			t.Error("lost:", line)
		}
	}
}

func decode(t *testing.T, text string) (value any) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}
