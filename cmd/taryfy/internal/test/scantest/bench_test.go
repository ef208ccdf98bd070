package scantest

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"
)

const root = "../../../../.."

// realText returns a real decision's text, which is not part of the repository.
func realText(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(root, "../shared/decisions", name+".txt"))
	if err != nil {
		t.Skip("the decisions' texts are not here")
	}
	return regexp.MustCompile(`\*|</?sup>|(?m)^#+ `).ReplaceAllString(string(text), "")
}

// ownText is Sokoły's tables, then the project's Polish pages. These repeat their
// words less than a decision does, and so take longer.
func ownText(b *testing.B) string {
	b.Helper()
	text := Sokoly
	for _, name := range append(must(filepath.Glob(root+"/content/tariffs/*[0-9].md")), root+"/docs/poradnik.md") {
		for paragraph := range strings.SplitSeq(string(must(os.ReadFile(name))), "\n\n") {
			text += strings.Join(strings.Fields(regexp.MustCompile("[*#`|]|\\]\\(.*?\\)|!?\\[").ReplaceAllString(paragraph, "")), " ") + "\n"
		}
	}
	return text
}

// BenchmarkTenPages reads a 200 dpi PDF, and gives the same pages to native Tesseract,
// one process to a core.
func BenchmarkTenPages(b *testing.B) {
	if _, err := exec.LookPath("tesseract"); err != nil {
		b.Skip("tesseract, with its Polish model, is not installed")
	}
	b.Run("decision", func(b *testing.B) { race(b, realText(b, "sokoly-2024")) })
	b.Run("prose", func(b *testing.B) { race(b, ownText(b)) })
}

func race(b *testing.B, text string) {
	b.Helper()
	var pages []Page
	for points := 11.0; len(pages) < 10; points += 0.5 {
		pages = Print(text, Style{Points: points})
	}
	scans := Fair.Scan(pages[:10]...)
	var peers errgroup.Group
	peers.SetLimit(runtime.GOMAXPROCS(0))
	var files [][]byte
	for _, scan := range scans {
		files = append(files, JPEG(scan))
	}
	start := time.Now()
	for _, file := range files {
		peer := exec.CommandContext(b.Context(), "tesseract", "stdin", "stdout", "-l", "pol", "--dpi", "200")
		peer.Stdin, peer.Env = bytes.NewReader(file), append(os.Environ(), "OMP_THREAD_LIMIT=1")
		peers.Go(peer.Run)
	}
	if err := peers.Wait(); err != nil {
		b.Fatal(err)
	}
	native, file := time.Since(start), PDF(scans...)
	read(b, PDF(Fair.Scan(Print(Small, Style{})[0].Trimmed())...)) // fetches and compiles on a new machine
	for b.Loop() {
		read(b, file)
	}
	b.ReportMetric(native.Seconds(), "s/native")
	b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/native.Seconds(), "×native")
	if status, err := os.ReadFile("/proc/self/status"); err == nil {
		b.Logf("peak memory, with the making of the scan: %s", regexp.MustCompile(`VmHWM:\s*(.*)`).FindSubmatch(status)[1])
	}
}
