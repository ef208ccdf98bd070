// Package speedtest holds the benchmarks of the whole program, which
// docs/performance.md reports. They need GNU time and Hugo on PATH.
package speedtest

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// install compiles the program and has it cache the engine.
func install(b *testing.B) string {
	program := filepath.Join(b.TempDir(), "taryfy")
	run(b, "go", "build", "-o", program, "../../..")
	run(b, program, "build", "--source", sitetest.Real, "--out", b.TempDir())
	return program
}

func run(b *testing.B, program string, args ...string) {
	b.Helper()
	if output, err := exec.CommandContext(b.Context(), program, args...).CombinedOutput(); err != nil {
		b.Fatalf("%s: %v\n%.2000s", program, err, output)
	}
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// cost collects a program's wall times and peaks of memory.
type cost struct{ seconds, mebibytes []float64 }

// measure goes through GNU time, as a child's own peak would count this process's memory.
func (c *cost) measure(b *testing.B, command ...string) {
	report := filepath.Join(b.TempDir(), "peak")
	run(b, "sync") // or the previous run's files would be written during this one
	start := time.Now()
	run(b, "time", append([]string{"--format=%M", "--output=" + report}, command...)...)
	c.seconds = append(c.seconds, time.Since(start).Seconds())
	text, _ := os.ReadFile(report)
	kibibytes, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64)
	if err != nil {
		b.Fatal(err)
	}
	c.mebibytes = append(c.mebibytes, kibibytes/1024)
}

func (c *cost) report(b *testing.B, name string) {
	b.ReportMetric(median(c.seconds), name+"-s")
	b.ReportMetric(slices.Max(c.mebibytes), name+"-MiB")
}

// reportRatios gives the median and the spread of the runs' times, each over that of
// the run of Hugo that came next.
func reportRatios(b *testing.B, ours, hugo *cost) {
	ratios := make([]float64, len(ours.seconds))
	for i := range ratios {
		ratios[i] = ours.seconds[i] / hugo.seconds[i]
	}
	b.ReportMetric(median(ratios), "of-hugo")
	b.ReportMetric(slices.Min(ratios), "of-hugo-min")
	b.ReportMetric(slices.Max(ratios), "of-hugo-max")
	b.ReportMetric(float64(runtime.NumCPU()), "cores")
}

// BenchmarkBuild builds all of Poland, and ten times that, into an empty folder, in
// turn with Hugo building the same pages.
func BenchmarkBuild(b *testing.B) {
	for _, tool := range []string{"hugo", "time"} {
		if _, err := exec.LookPath(tool); err != nil {
			b.Skip(err)
		}
	}
	program := install(b)
	for _, count := range []int{sitetest.Poland, 10 * sitetest.Poland} {
		b.Run(strconv.Itoa(count), func(b *testing.B) {
			build := []string{program, "build", "--source", sitetest.National(b, count), "--today", sitetest.Day.String(), "--base-url", "https://example.org/", "--out"}
			model := b.TempDir()
			run(b, program, append(build[1:], model)...)
			hugoSite := hugoSiteLike(b, model)
			var fresh, again, hugo cost
			for b.Loop() {
				fresh.measure(b, append(build, b.TempDir())...)
				hugo.measure(b, "hugo", "--quiet", "--source", hugoSite, "--destination", b.TempDir())
				again.measure(b, append(build, model)...)
			}
			fresh.report(b, "taryfy")
			again.report(b, "unchanged")
			hugo.report(b, "hugo")
			reportRatios(b, &fresh, &hugo)
			b.ReportMetric(0, "ns/op")
		})
	}
}
