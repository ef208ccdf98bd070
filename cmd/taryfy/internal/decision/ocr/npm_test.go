//go:build unix && !release

package ocr

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The checksum is that of "abc", from FIPS 180.
var abc = []pin{{"model@1.0.0", "data/model.bin", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}}

// fakeNPM leaves on PATH only a script that runs command, in which $ARCHIVE is a
// package that holds content.
func fakeNPM(t *testing.T, command, content string) {
	t.Helper()
	var archive bytes.Buffer
	packer := gzip.NewWriter(&archive)
	files := tar.NewWriter(packer)
	err := files.WriteHeader(&tar.Header{Name: "package/data/model.bin", Size: int64(len(content))})
	_, writeErr := files.Write([]byte(content))
	folder := t.TempDir()
	if err := errors.Join(err, writeErr, files.Close(), packer.Close(),
		os.WriteFile(filepath.Join(folder, "model.tgz"), archive.Bytes(), 0o600),
		os.WriteFile(filepath.Join(folder, "npm"), []byte("#!/bin/sh\nPATH=/bin:/usr/bin\n"+command), 0o700)); err != nil {
		t.Fatal(err)
	}
	t.Setenv("ARCHIVE", filepath.Join(folder, "model.tgz"))
	t.Setenv("PATH", folder)
}

const deliver = `cp "$ARCHIVE" .`

func TestFetchesOnceAndMendsTheCache(t *testing.T) {
	cache := t.TempDir()
	t.Setenv("TARYFY_CACHE", cache)
	expect := func(when string) {
		t.Helper()
		if files, err := obtain(t.Context(), abc); err != nil || string(files["model.bin"]) != "abc" {
			t.Fatalf("%s: got %q, %v", when, files, err)
		}
	}
	fakeNPM(t, deliver, "abc")
	expect("at first")
	fakeNPM(t, "exit 1", "")
	expect("without the network")
	if err := os.WriteFile(filepath.Join(cache, "ocr", "model.bin"), []byte("abd"), 0o600); err != nil {
		t.Fatal(err)
	}
	fakeNPM(t, deliver, "abc")
	expect("with a damaged cache")
}

func TestSaysWhatToDo(t *testing.T) {
	for want, prepare := range map[string]func(){
		"install Node.js":                    func() { t.Setenv("PATH", t.TempDir()) },
		"(no network): check the connection": func() { fakeNPM(t, "echo no network >&2; exit 1", "") },
		"with the expected checksum":         func() { fakeNPM(t, deliver, "abd") },
	} {
		t.Setenv("TARYFY_CACHE", t.TempDir())
		prepare()
		if _, err := obtain(t.Context(), abc); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "A release of taryfy") {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
