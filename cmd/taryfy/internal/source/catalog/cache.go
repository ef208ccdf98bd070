package catalog

import (
	"os"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"taryfy/cmd/taryfy/internal/source/textfile"
)

// coarsestClock is FAT's tick. A file read so soon after it was saved could be
// saved again with no change to its time.
const coarsestClock = 2 * time.Second

// cache remembers what was made of each file, by its size and time.
type cache[T any] map[string]remembered[T]

type remembered[T any] struct {
	value T
	stamp stamp // zero if it cannot be trusted
}

type stamp struct {
	size, modified int64
	mode           os.FileMode
}

func stampOf(file textfile.File) stamp {
	info, err := file.Stat()
	if err != nil || info.ModTime().IsZero() || time.Since(info.ModTime()).Abs() < coarsestClock {
		return stamp{}
	}
	return stamp{info.Size(), info.ModTime().UnixNano(), info.Mode()}
}

// readAll reads the files on all cores, and forgets any others.
func (c *cache[T]) readAll(files []textfile.File, progress func(done, total int), read func(textfile.File) T) []T {
	results := make([]remembered[T], len(files))
	InParallel(len(files), progress, func(i int) {
		result, now := (*c)[files[i].Path], stampOf(files[i])
		if now == (stamp{}) || now != result.stamp {
			result = remembered[T]{read(files[i]), now}
		}
		results[i] = result
	})
	*c = make(cache[T], len(files))
	values := make([]T, len(files))
	for i, result := range results {
		(*c)[files[i].Path], values[i] = result, result.value
	}
	return values
}

// InParallel does some work for each number below total, on all cores. progress may be nil.
func InParallel(total int, progress func(done, total int), work func(i int)) {
	var (
		workers   sync.WaitGroup
		taken     atomic.Int64
		reporting sync.Mutex
		done      int
	)
	for range min(total, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := int(taken.Add(1)) - 1; i < total; i = int(taken.Add(1)) - 1 {
				work(i)
				if progress != nil {
					reporting.Lock()
					done++
					progress(done, total)
					reporting.Unlock()
				}
			}
		})
	}
	workers.Wait()
}
