package write

import (
	"bufio"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
)

// bufferSize lets nearly every page go out in one write.
const bufferSize = 128 << 10

// stage renders every file and saves those that differ from the published ones.
func (p *plan) stage(progress func(done, total int)) error {
	var (
		next    atomic.Int64
		failed  atomic.Bool
		workers sync.WaitGroup
	)
	tick := counter(len(p.items), progress)
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			buffer, scratch := bufio.NewWriterSize(nil, bufferSize), make([]byte, bufferSize)
			for !failed.Load() {
				i := int(next.Add(1)) - 1
				if i >= len(p.items) {
					return
				}
				it := &p.items[i]
				if it.err = p.stageItem(it, buffer, scratch); it.err != nil {
					failed.Store(true)
					return
				}
				tick()
			}
		})
	}
	workers.Wait()
	// The first in the site's order, so that each run reports the same error.
	for i := range p.items {
		if err := p.items[i].err; err != nil {
			return err
		}
	}
	return nil
}

// counter returns a function that reports one more file done.
func counter(total int, progress func(done, total int)) func() {
	if progress == nil {
		return func() {}
	}
	var lock sync.Mutex
	done := 0
	return func() {
		lock.Lock()
		defer lock.Unlock()
		done++
		progress(done, total)
	}
}

func (p *plan) stageItem(it *item, buffer *bufio.Writer, scratch []byte) error {
	sink := p.newSink(it, scratch)
	buffer.Reset(sink)
	err := it.Render(buffer)
	if err == nil && buffer.Flush() == nil {
		sink.finish()
	}
	if fault := sink.close(); fault != nil {
		return fault
	}
	if err != nil {
		return fmt.Errorf("%s: %w", it.Path, err)
	}
	return nil
}
