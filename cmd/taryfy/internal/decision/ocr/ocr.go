// Package ocr reads single lines of Polish print. It runs Tesseract, compiled to
// WebAssembly, inside the process; the module is given no files, clock or network.
//
// A release carries the module and its model. Any other build fetches them through
// npm on first use and keeps them in the user's cache.
package ocr

import (
	"context"
	"image"
	"runtime"
	"sync"
)

// Word is a word of a line.
type Word struct {
	Text       string
	Confidence float64 // from 0 to 1
}

// mostEngines bounds the memory on a machine with many cores.
const mostEngines = 12

// Workers is how many lines the process reads at once.
func Workers() int { return min(runtime.GOMAXPROCS(0), mostEngines) }

// pool is shared by all documents, so that reading many does not multiply memory.
// A nil in it stands for an engine that has not been needed yet.
var pool = sync.OnceValue(func() chan *engine {
	engines := make(chan *engine, Workers())
	for range cap(engines) {
		engines <- nil
	}
	return engines
})

// Height is the height in pixels at which the model sees a line.
const Height = 36

// Read recognises a picture that holds one line of dark text and a margin. It
// waits for a free engine, and is not interrupted once it has one.
func Read(ctx context.Context, line *image.Gray) ([]Word, error) {
	program, err := loadProgram(ctx)
	if err != nil {
		return nil, err
	}
	var e *engine
	select {
	case e = <-pool():
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	defer func() { pool() <- e }()
	if e == nil {
		if e, err = newEngine(program); err != nil {
			return nil, err
		}
	}
	words, err := e.read(line)
	if err != nil { // its memory can no longer be trusted
		e.close()
		e = nil
	}
	return words, err
}
