package publish

import (
	"context"
	"errors"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm"
)

// compileEngine is replaced in tests.
var compileEngine = wasm.Engine

// Engine returns the estimator's engine, which it may first have to compile.
func Engine() (wasm.Build, error) {
	engine, err := compileEngine()
	if errors.Is(err, wasm.ErrNoToolchain) {
		err = diag.Say("publish.go-not-found")
	}
	return engine, err
}

// pendingEngine is the engine being got ready while other work goes on.
type pendingEngine struct {
	done  chan struct{} // closed once the rest is set
	build wasm.Build
	err   error
}

func startEngine() *pendingEngine {
	e := &pendingEngine{done: make(chan struct{})}
	go func() {
		e.build, e.err = Engine()
		close(e.done)
	}()
	return e
}

func (e *pendingEngine) await(ctx context.Context) (wasm.Build, error) {
	select {
	case <-e.done:
		return e.build, e.err
	case <-ctx.Done():
		return wasm.Build{}, ctx.Err()
	}
}

func (e *pendingEngine) isDone() bool {
	select {
	case <-e.done:
		return true
	default:
		return false
	}
}
