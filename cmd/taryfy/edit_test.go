package main

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"
)

// startEditor runs a process until the test ends, and returns the address on its first line.
func startEditor(t *testing.T, process *exec.Cmd) (address string) {
	t.Helper()
	output, err := process.StdoutPipe()
	if err == nil {
		err = process.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = process.Wait() }) // the test's context kills it
	line, _ := bufio.NewReader(output).ReadString('\n')
	if address = regexp.MustCompile(`http://127\.0\.0\.1:\d+/\w+/`).FindString(line); address == "" {
		t.Fatalf("the first line is %q", line)
	}
	return address
}

func wantPage(t *testing.T, address, text string) {
	t.Helper()
	response, err := http.Get(address)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if page, _ := io.ReadAll(response.Body); !strings.Contains(string(page), text) {
		t.Errorf("no %q in %s", text, page)
	}
}

func TestDoubleClick(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("skipped, as it stands in for a Linux desktop")
	}
	home := t.TempDir()
	opened := filepath.Join(home, "opened")
	if err := os.WriteFile(filepath.Join(home, "xdg-open"), []byte("#!/bin/sh\necho \"$1\" >>\"$HOME/opened\"\n"), 0o755); err != nil {
		t.Fatal(err)
	}
	doubleClick := func() *exec.Cmd {
		process := exec.CommandContext(t.Context(), "taryfy")
		process.Env = []string{"HOME=" + home, "PATH=" + home, "DISPLAY=none"}
		return process
	}
	first := doubleClick()
	address := startEditor(t, first)
	wantPage(t, address, filepath.Join(home, "Taryfy"))
	if second := startEditor(t, doubleClick()); second != address {
		t.Errorf("the second click gives %s, the first %s", second, address)
	}
	var tickets []string
	for deadline := time.Now().Add(time.Minute); len(tickets) < 2 && time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		text, _ := os.ReadFile(opened)
		tickets = strings.Fields(string(text))
	}
	if len(tickets) != 2 || strings.Contains(tickets[0]+tickets[1], address) {
		t.Fatalf("the browser was given %q", tickets)
	}
	wantPage(t, tickets[1], "Zacznij od decyzji")

	_ = first.Process.Kill()
	_ = first.Wait()
	wantPage(t, startEditor(t, doubleClick()), filepath.Join(home, "Taryfy"))
}

func TestEditPrintsItsAddressFirst(t *testing.T) {
	process := exec.CommandContext(t.Context(), "taryfy", "edit", "--source", format1Site, "--port", "0", "--no-browser")
	process.Env = []string{"LANG=C"}
	wantPage(t, startEditor(t, process), "Twoje taryfy")
}
