package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// heapFloor is about what a site of all Poland needs at its peak.
const heapFloor = 215 << 20

// collectLessOften lets the heap reach that size before each collection, until what is
// live would take it there anyway. That spares a large build two collections in three.
var collectLessOften = sync.OnceFunc(func() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	percent, limit := debug.SetGCPercent(-1), debug.SetMemoryLimit(heapFloor)
	afterEachCollection(func() (again bool) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		if metrics.Read(live); live[0].Value.Uint64() < heapFloor/2 {
			return true
		}
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(limit)
		return false
	})
})

func afterEachCollection(do func() (again bool)) {
	runtime.AddCleanup(new(*int), func(struct{}) {
		if do() {
			afterEachCollection(do)
		}
	}, struct{}{})
}
