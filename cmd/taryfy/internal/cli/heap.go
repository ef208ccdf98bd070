package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"

	"taryfy/cmd/taryfy/internal/publish"
)

// leastHeap is how far the heap may always grow: a little over twice what a site of all Poland keeps.
const leastHeap = 180 << 20

// collectBetweenFiles has garbage collected while the workers wait to report their
// progress. Nobody waits for a single file, and a collector that has all the cores to
// itself, and runs seldom, takes a tenth off a large build.
func collectBetweenFiles(o *publish.Options) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	holdCollectorBack()
	report := o.Progress
	o.Progress = func(step publish.Step) {
		const filesBetweenLooks = 16 // as a look costs a hundredth of a page
		if report(step); step.Done%filesBetweenLooks == 0 && metric("/memory/classes/heap/objects:bytes") > fullHeap() {
			runtime.GC()
		}
	}
}

func fullHeap() uint64 { return max(leastHeap, metric("/gc/heap/live:bytes")*9/5) }

// holdCollectorBack leaves it to start by itself only where no progress is reported for long.
var holdCollectorBack = sync.OnceFunc(func() {
	keepLimitAboveHeap(struct{}{})
	debug.SetGCPercent(-1)
})

// keepLimitAboveHeap runs again after each collection.
func keepLimitAboveHeap(struct{}) {
	debug.SetMemoryLimit(int64(fullHeap() * 3 / 2)) //nolint:gosec // no heap is that large
	runtime.AddCleanup(new(*int), keepLimitAboveHeap, struct{}{})
}

func metric(name string) uint64 {
	sample := []metrics.Sample{{Name: name}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
