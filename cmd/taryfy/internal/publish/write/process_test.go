package write

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"
)

const (
	childOutput = "WRITE_TEST_OUTPUT"
	childPages  = 60
)

// TestMain lets the test binary stand in for a build: given an output folder,
// it writes the editions that its arguments name, one after another.
func TestMain(m *testing.M) {
	out := os.Getenv(childOutput)
	if out == "" {
		os.Exit(m.Run())
	}
	for _, arg := range os.Args[1:] {
		n, err := strconv.Atoi(arg)
		if err == nil {
			_, err = toFolder(out, "", edition(n, childPages).files(), Options{})
		}
		if err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(1)
		}
	}
}

// startBuilds returns the child, and a channel that is closed when it has ended.
func startBuilds(t *testing.T, out string, editions ...int) (*exec.Cmd, <-chan struct{}) {
	t.Helper()
	child := exec.CommandContext(t.Context(), os.Args[0])
	for _, n := range editions {
		child.Args = append(child.Args, strconv.Itoa(n))
	}
	child.Env = append(os.Environ(), childOutput+"="+out)
	child.Stderr = os.Stderr
	check(t, child.Start())
	ended := make(chan struct{})
	go func() {
		_ = child.Wait() // the caller reads ProcessState
		close(ended)
	}()
	return child, ended
}

// wantWholePages checks what a web server could show, and returns how many
// editions its pages come from.
func wantWholePages(t *testing.T, out string) int {
	t.Helper()
	folder, scripts := snapshot(t, out), map[string]bool{}
	for path, content := range folder {
		if !strings.HasSuffix(path, ".html") || strings.HasPrefix(path, stageFolder) {
			continue
		}
		script, _, _ := strings.Cut(content, "\n")
		if !strings.HasSuffix(content, "</html>") || len(folder[script]) != len("script;")*500 {
			t.Fatalf("%s is cut short, or its asset %q is", path, script)
		}
		scripts[script] = true
	}
	return len(scripts)
}

// killWhen kills a build of the edition some time after a path first appears.
func killWhen(t *testing.T, out string, n int, path string, delay time.Duration) {
	t.Helper()
	child, ended := startBuilds(t, out, n)
	for {
		select {
		case <-ended:
			if !child.ProcessState.Success() {
				t.Fatal("the build failed")
			}
			return
		default:
		}
		if _, err := os.Lstat(filepath.Join(out, path)); err == nil {
			time.Sleep(delay)
			_ = child.Process.Kill() // it may just have ended
			<-ended
			return
		}
	}
}

func TestKillAtAnyMoment(t *testing.T) {
	out, mixed := t.TempDir(), 0
	for n := 1; n <= 45; n++ {
		// Two kills in a row, then a build that is left to finish.
		if n%3 == 0 {
			site := edition(n-n%2, childPages)
			build(t, out, site)
			wantTree(t, withoutRetained(snapshot(t, out)), fresh(t, site))
			continue
		}
		moments := []string{
			stageFolder + "/9",                // staging
			fmt.Sprintf("z/%d", n),            // publishing assets
			fmt.Sprintf("only-%d", n),         // publishing pages
			fmt.Sprintf("taryfy/%d", 15*n+59), // about to remove old files
		}
		killWhen(t, out, n, moments[n%len(moments)], rand.N(3*time.Millisecond))
		if wantWholePages(t, out) > 1 {
			mixed++
		}
	}
	t.Logf("%d kills left pages of several builds side by side", mixed)
}

func TestBuildsAtOnceTakeTurns(t *testing.T) {
	out := filepath.Join(t.TempDir(), "public")
	children := map[*exec.Cmd]<-chan struct{}{}
	for n := range 4 {
		child, ended := startBuilds(t, out, n, n+1, n, 2)
		children[child] = ended
	}
	for child, ended := range children {
		if <-ended; !child.ProcessState.Success() {
			t.Error("a build failed")
		}
	}
	wantTree(t, withoutRetained(snapshot(t, out)), fresh(t, edition(2, childPages)))
}
