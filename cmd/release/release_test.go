package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// The archives are made whole, unpacked and run by .ci/run.
func TestOtherSystemsGetATarThatKeepsModes(t *testing.T) {
	name, archive, err := pack("1.2.3", target{"darwin", "arm64"}, []member{{"taryfy", 0o755, []byte("program")}})
	if err != nil || name != "taryfy-1.2.3-darwin-arm64.tar.gz" {
		t.Fatalf("got %q, %v", name, err)
	}
	files := tar.NewReader(must(gzip.NewReader(bytes.NewReader(archive))))
	header := must(files.Next())
	if got := string(must(io.ReadAll(files))); header.Name != "taryfy" || header.Mode != 0o755 || got != "program" {
		t.Errorf("got %+v holding %q", header, got)
	}
}

func TestDocuments(t *testing.T) {
	var got []string
	for _, m := range must(readDocuments(fstest.MapFS{"LICENSE": {}, "README.md": {}, "docs/img/a.png": {}, "go.mod": {}})) {
		got = append(got, m.path)
	}
	if !slices.Equal(got, []string{"LICENSE", "README.md", "docs/img/a.png"}) {
		t.Errorf("got %q", got)
	}
}

func TestWindowsGetsAZip(t *testing.T) {
	name, archive, err := pack("1.2.3", target{"windows", "arm64"}, []member{{"docs/a.md", 0o644, []byte("text")}})
	if err != nil || name != "taryfy-1.2.3-windows-arm64.zip" {
		t.Fatalf("got %q, %v", name, err)
	}
	files := must(zip.NewReader(bytes.NewReader(archive), int64(len(archive))))
	if got := string(must(fs.ReadFile(files, "docs/a.md"))); got != "text" {
		t.Errorf("got %q", got)
	}
}

func TestBadArguments(t *testing.T) {
	for _, c := range []struct{ version, targets, want string }{
		{"../1", allTargets, "should be like 1.2.0"},
		{"1 -X a=b", allTargets, "should be like 1.2.0"},
		{"1", "linux", "should be like linux/amd64"},
		{"1", allTargets, "repository's root"},
	} {
		if err := release(c.version, t.TempDir(), c.targets, io.Discard); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}

func TestLicences(t *testing.T) {
	const apache = "\n  Apache License\n  terms\n  END OF TERMS AND CONDITIONS\n"
	members := must(licencesIn(fstest.MapFS{
		"LICENSE": {Data: []byte(apache + "Copyright the module's authors")}, "NOTICE.txt": {}, "license.go": {}, "README.md": {}, "notice/a.txt": {},
	}, "example.org/m"))
	if len(members) != 2 || members[0].path != "licences/example.org/m/LICENSE" || members[1].path != "licences/example.org/m/NOTICE.txt" {
		t.Fatalf("got %v", members)
	}
	if got := must(apacheTerms(members)); string(got.content) != apache {
		t.Errorf("got %q", got.content)
	}
	if _, err := apacheTerms(members[1:]); err == nil {
		t.Error("a release went without the recogniser's licence")
	}
}
