// Package machine sets up the WebAssembly runtime in which other people's C++ reads
// users' documents, with no access to their disk.
package machine

import (
	"context"
	"path/filepath"
	"runtime"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/experimental"

	"taryfy/wasm"
)

// Config keeps the machine code on disk, which saves seconds on each run.
func Config() wazero.RuntimeConfig {
	config := wazero.NewRuntimeConfig()
	if folder, usable := wasm.CacheFolder(); usable {
		if cache, err := wazero.NewCompilationCacheWithDir(filepath.Join(folder, "machine")); err == nil {
			return config.WithCompilationCache(cache)
		}
	}
	return config
}

// Compiling returns a context in which a module compiles on all cores.
func Compiling(ctx context.Context) context.Context {
	return experimental.WithCompilationWorkers(ctx, runtime.GOMAXPROCS(0))
}
