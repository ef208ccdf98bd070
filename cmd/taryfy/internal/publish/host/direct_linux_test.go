package host

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

// tryDisk tells what some uses of a disk come to, good and bad.
func tryDisk(t *testing.T, d disk) string {
	t.Helper()
	t.Chdir(t.TempDir())
	var story strings.Builder
	for _, path := range []string{"żółw", "żółw", "no/such", "nul\x00"} {
		fmt.Fprintln(&story, d.mkdir(path, 0o700))
	}
	for _, path := range []string{"żółw/a", "żółw/a", "żółw", "no/such", "żółw/a/b", strings.Repeat("a", 300)} {
		file, err := d.create(path)
		if fmt.Fprintln(&story, err); err == nil {
			for _, content := range []string{"", "one", strings.Repeat("two", 1<<20)} {
				written, err := file.Write([]byte(content))
				fmt.Fprintln(&story, written, err)
			}
			fmt.Fprintln(&story, file.Close(), file.Close() == nil)
		}
	}
	for _, path := range []string{"żółw", "żółw/a"} {
		info, err := os.Stat(path)
		if err != nil {
			t.Fatal(err)
		}
		content, _ := os.ReadFile(path)
		fmt.Fprintf(&story, "%v %d %.9s\n", info.Mode(), len(content), content)
	}
	return story.String()
}

func TestDirectCallsDoWhatPackageOSDoes(t *testing.T) {
	if got, want := tryDisk(t, direct{}), tryDisk(t, anyDisk{}); got != want || !strings.Contains(got, "onetwotwo") {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestDirectWriteThatIsCutShortFails(t *testing.T) {
	file, err := direct{}.create(filepath.Join(t.TempDir(), "a"))
	var usual unix.Rlimit
	if err := errors.Join(err, unix.Getrlimit(unix.RLIMIT_FSIZE, &usual)); err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	const room = 8 << 20 // more than the test's own log takes
	if err := unix.Setrlimit(unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: room, Max: usual.Max}); err != nil {
		t.Fatal(err)
	}
	written, err := file.Write(make([]byte, room+1))
	if err := unix.Setrlimit(unix.RLIMIT_FSIZE, &usual); err != nil {
		t.Fatal(err)
	}
	if written != room || !errors.Is(err, unix.EFBIG) {
		t.Errorf("wrote %d bytes: %v", written, err)
	}
}
