//go:build linux

package write

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"taryfy/cmd/taryfy/internal/publish/host"
)

// delegate runs the test again in a process of its own, whose limits and mounts
// affect no other. In that process it does nothing and returns false.
func delegate(t *testing.T, attributes *syscall.SysProcAttr) bool {
	t.Helper()
	if os.Getenv("WRITE_TEST_ALONE") != "" {
		return false
	}
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.run=^"+t.Name()+"$")
	child.Env = append(os.Environ(), "WRITE_TEST_ALONE=1")
	child.SysProcAttr = attributes
	output, err := child.CombinedOutput()
	switch {
	case child.ProcessState == nil, bytes.Contains(output, []byte("--- SKIP")):
		t.Skipf("not possible on this system: %v\n%s", err, output)
	case err != nil:
		t.Fatalf("%v\n%s", err, output)
	}
	return true
}

// The disk grows by one file at a time, so it fills at each step of the build in turn.
func TestFullDiskChangesNothing(t *testing.T) {
	if delegate(t, &syscall.SysProcAttr{
		Cloneflags:  syscall.CLONE_NEWUSER | syscall.CLONE_NEWNS,
		UidMappings: []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}},
		GidMappings: []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}},
	}) {
		return
	}
	out, next := t.TempDir(), edition(2, 12)
	if err := syscall.Mount("tmpfs", out, "tmpfs", 0, "nr_inodes=1000"); err != nil {
		t.Skip(err)
	}
	defer func() { check(t, syscall.Unmount(out, 0)) }()
	build(t, out, edition(1, 12))
	before, failures := snapshot(t, out), 0
	for ; ; failures++ {
		check(t, syscall.Mount("", out, "", syscall.MS_REMOUNT, fmt.Sprintf("nr_inodes=%d", len(before)+failures)))
		_, err := toFolder(out, "", next.files(), Options{})
		if err == nil {
			break
		}
		if !strings.HasSuffix(err.Error(), "the disk is full") {
			t.Fatal(err)
		}
		wantTree(t, snapshot(t, out), before)
	}
	if failures < len(next) {
		t.Errorf("the disk was full only %d times", failures)
	}
	wantTree(t, withoutRetained(snapshot(t, out)), fresh(t, next))
}

func TestWriteCutShortChangesNothing(t *testing.T) {
	if delegate(t, nil) {
		return
	}
	var usual syscall.Rlimit
	check(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual))
	restore := func() { check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual)) }
	defer restore()

	for failing, limit := range map[string]uint64{"index.html": 1000, "manifest": 4000} {
		out, next := t.TempDir(), edition(2, 100)
		build(t, out, edition(1, 100))
		check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: limit, Max: usual.Max}))
		wantRefusal(t, out, next.files(), failing+": file too large")
		restore()
		build(t, out, next)
		wantTree(t, withoutRetained(snapshot(t, out)), fresh(t, next))
	}
}

func TestFilesAreReadableWhateverTheUmask(t *testing.T) {
	out := filepath.Join(t.TempDir(), "public")
	defer syscall.Umask(syscall.Umask(0o077))
	build(t, out, edition(1, 4))
	build(t, out, edition(2, 4))
	check(t, filepath.Walk(out, func(path string, info fs.FileInfo, err error) error {
		if err != nil {
			return err
		}
		want := host.FileMode
		if info.IsDir() {
			want = host.FolderMode
		}
		if info.Mode().Perm() != want {
			t.Errorf("%s has mode %v", strings.TrimPrefix(path, out), info.Mode())
		}
		return nil
	}))
}
