package ocr

import (
	"context"
	"errors"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
)

// hostFunction answers a call from the module. Its result goes in stack[0].
type hostFunction func(b *bindings, memory api.Memory, stack []uint64)

// environment picks the vector arithmetic, which is twice as fast as the default.
const environment = "DOTPRODUCT=sse\x00"

// imports are what Emscripten's JavaScript would give the module, by the minified
// names of the pinned build. The others do nothing and return 0.
var imports = map[string]hostFunction{
	"k": (*bindings).addClass,
	"j": (*bindings).addConstructor,
	"a": (*bindings).addMethod,
	"i": addRecordOrMultiply,
	"c": (*bindings).addField,
	"m": (*bindings).takeValue,
	"O": copyMemory,
	"A": growMemory,
	"r": discardOutput,
	"E": sizeEnvironment,
	"D": giveEnvironment,
	"t": refuse, // openat
	"F": refuse, // getcwd
	"B": refuse, // rmdir
	"C": refuse, // unlinkat
	"e": abort,  // a C++ exception
	"h": abort,
}

// bindingsKey finds, in a call's context, the bindings of the engine that called.
type bindingsKey struct{}

func provideImports(ctx context.Context, runtime wazero.Runtime, module wazero.CompiledModule) error {
	host := runtime.NewHostModuleBuilder("a")
	for _, wanted := range module.ImportedFunctions() {
		_, name, _ := wanted.Import()
		answer := imports[name]
		call := func(ctx context.Context, caller api.Module, stack []uint64) {
			if answer == nil {
				clear(stack)
				return
			}
			b, _ := ctx.Value(bindingsKey{}).(*bindings)
			answer(b, caller.Memory(), stack)
		}
		host.NewFunctionBuilder().WithGoModuleFunction(api.GoModuleFunc(call), wanted.ParamTypes(), wanted.ResultTypes()).Export(name)
	}
	_, err := host.Instantiate(ctx)
	return err
}

func addRecordOrMultiply(b *bindings, memory api.Memory, stack []uint64) {
	if b.started {
		b.product.multiply(memory, stack)
	} else {
		b.addRecord(memory, stack)
	}
}

func copyMemory(_ *bindings, memory api.Memory, stack []uint64) {
	copy(bytesAt(memory, stack[0], stack[2]), bytesAt(memory, stack[1], stack[2]))
}

func growMemory(_ *bindings, memory api.Memory, stack []uint64) {
	const page, spare = 1 << 16, 32
	_, grown := memory.Grow((uint32(stack[0])-memory.Size())/page + spare)
	stack[0] = 0
	if grown {
		stack[0] = 1
	}
}

func discardOutput(_ *bindings, memory api.Memory, stack []uint64) {
	written := uint64(0)
	for i := range uint64(uint32(stack[2])) {
		written += wordAt(memory, stack[1]+8*i+4)
	}
	memory.WriteUint32Le(uint32(stack[3]), uint32(written))
	stack[0] = 0
}

func sizeEnvironment(_ *bindings, memory api.Memory, stack []uint64) {
	memory.WriteUint32Le(uint32(stack[0]), 1)
	memory.WriteUint32Le(uint32(stack[1]), uint32(len(environment)))
	stack[0] = 0
}

func giveEnvironment(_ *bindings, memory api.Memory, stack []uint64) {
	memory.WriteUint32Le(uint32(stack[0]), uint32(stack[1]))
	memory.WriteString(uint32(stack[1]), environment)
	stack[0] = 0
}

func refuse(_ *bindings, _ api.Memory, stack []uint64) {
	const noSuchFile = 44
	stack[0] = api.EncodeI32(-noSuchFile)
}

func abort(*bindings, api.Memory, []uint64) { panic(errors.New("the recogniser gave up")) }

// bytesAt returns a view of the module's memory, good until the next call into it.
func bytesAt(memory api.Memory, address, length uint64) []byte {
	view, inside := memory.Read(uint32(address), uint32(length))
	if !inside {
		panic(errors.New("an address outside the recogniser's memory"))
	}
	return view
}

func wordAt(memory api.Memory, address uint64) uint64 {
	word, _ := memory.ReadUint32Le(uint32(address))
	return uint64(word)
}
