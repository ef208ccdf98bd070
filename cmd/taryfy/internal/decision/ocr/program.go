package ocr

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"sync"

	"github.com/tetratelabs/wazero"

	"taryfy/cmd/taryfy/internal/decision/machine"
	"taryfy/cmd/taryfy/internal/diag"
)

// mostMemoryPages is 256 MiB for an engine, several times what a line needs.
const mostMemoryPages = 4096

// program is the compiled module and its model, from which engines are started.
type program struct {
	runtime wazero.Runtime
	module  wazero.CompiledModule
	model   []byte
}

var loaded struct {
	sync.Mutex
	program *program
}

// loadProgram remembers only a success: the editor runs for long, and the network
// may come back.
func loadProgram(ctx context.Context) (*program, error) {
	loaded.Lock()
	defer loaded.Unlock()
	if err := ctx.Err(); err != nil || loaded.program != nil {
		return loaded.program, err
	}
	code, packedModel, err := recogniser(ctx)
	if err != nil {
		return nil, err
	}
	if hostMultiplies {
		code = withHostProducts(code)
	}
	p, err := compile(code, machine.Config())
	if err != nil { // the cache may be damaged or full
		p, err = compile(code, wazero.NewRuntimeConfig())
	}
	if err == nil {
		p.model, err = gunzip(packedModel)
	}
	if err != nil {
		return nil, failure(err)
	}
	loaded.program = p
	return p, nil
}

func failure(cause any) error {
	return diag.Say("document.text-recognition-failed", "cause", cause)
}

func compile(code []byte, config wazero.RuntimeConfig) (*program, error) {
	ctx := context.Background()
	runtime := wazero.NewRuntimeWithConfig(ctx, config.WithMemoryLimitPages(mostMemoryPages))
	module, err := runtime.CompileModule(machine.Compiling(ctx), code)
	if err == nil {
		err = provideImports(ctx, runtime, module)
	}
	if err != nil {
		_ = runtime.Close(ctx)
		return nil, err
	}
	return &program{runtime: runtime, module: module}, nil
}

func gunzip(packed []byte) ([]byte, error) {
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(reader)
}
