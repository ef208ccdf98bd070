package publish

import (
	"errors"
	"io"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	"taryfy/wasm"
	"taryfy/wasm/civil"
)

func fetch(t *testing.T, address string) string {
	t.Helper()
	response, err := http.Get(address)
	check(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	check(t, err)
	return string(body)
}

type logLines chan string

func (l logLines) Write(line []byte) (int, error) {
	l <- string(line)
	return len(line), nil
}

// serveWhileCompiling starts a preview whose compiler ends with what it is sent.
func serveWhileCompiling(t *testing.T) (address string, compiler chan<- error, log logLines, ended <-chan error) {
	o, usual := newSite(t), engineWait
	engineWait = 0
	t.Cleanup(func() { engineWait = usual })
	outcome, ready, result, log := make(chan error), make(chan string, 1), make(chan error, 1), make(logLines, 10)
	useEngine(t, func() (wasm.Build, error) { return engineOf(1), <-outcome })
	go func() {
		result <- Serve(t.Context(), Preview{Source: o.Source, Log: log, Today: func() civil.Date { return o.Today }, Ready: func(url string) { ready <- url }})
	}()
	select {
	case address = <-ready:
	case err := <-result:
		t.Fatal(err)
	}
	return address, outcome, log, result
}

func TestPricesAreShownBeforeTheEngine(t *testing.T) {
	home, compiler, log, _ := serveWhileCompiling(t)
	const notice = "Compiling the bill estimator"
	if page := fetch(t, home+"taryfy/woda/"); !strings.Contains(page, "4,43") || !strings.Contains(page, notice) || !strings.Contains(<-log, notice) {
		t.Fatalf("while compiling:\n%s", page)
	}
	compiler <- nil
	if line := <-log; !strings.Contains(line, "ready") {
		t.Errorf("logged %q", line)
	}
	page := notice
	for ; strings.Contains(page, notice); time.Sleep(5 * time.Millisecond) {
		page = fetch(t, home+"taryfy/woda/")
	}
	if engine := regexp.MustCompile(`assets/engine-[\w.]+`).FindString(page); fetch(t, home+engine) != string(engineOf(1).Gzip) {
		t.Errorf("%q is not the engine", engine)
	}
}

func TestFailedCompilerEndsThePreview(t *testing.T) {
	_, compiler, _, ended := serveWhileCompiling(t)
	failure := errors.New("no room")
	compiler <- failure
	if err := <-ended; !errors.Is(err, failure) {
		t.Errorf("got %v", err)
	}
}
