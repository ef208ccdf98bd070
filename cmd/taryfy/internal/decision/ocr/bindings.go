package ocr

import (
	"context"
	"slices"

	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental/table"
)

// bindings call the module's C++ classes, which announce themselves as it starts
// (Emscripten's "embind"). A failed call panics; the engine recovers.
type bindings struct {
	ctx       context.Context
	module    api.Module
	types     map[uint32]string
	functions map[string]*function // by "Class.member"; "new" and "delete" are members too
	taken     [2]uint64            // the value last handed to what would be JavaScript
	started   bool                 // the classes have all been announced
	product   product
}

// function is an entry in the module's table of functions.
type function struct {
	signature string // a letter for the result, then one for each parameter
	index     uint32
	target    []uint64 // the first argument, if the entry only passes the call on
	found     api.Function
}

func textAt(memory api.Memory, address uint64) string {
	length := uint64(0)
	for bytesAt(memory, address+length, 1)[0] != 0 {
		length++
	}
	return string(bytesAt(memory, address, length))
}

func (b *bindings) add(memory api.Memory, owner uint64, member string, signature, index uint64, target ...uint64) {
	b.functions[b.types[uint32(owner)]+"."+member] = &function{signature: textAt(memory, signature), index: uint32(index), target: target}
}

func (b *bindings) addClass(memory api.Memory, args []uint64) {
	b.types[uint32(args[0])] = textAt(memory, args[10])
	b.add(memory, args[0], "delete", args[11], args[12])
}

func (b *bindings) addConstructor(memory api.Memory, args []uint64) {
	b.add(memory, args[0], "new", args[3], args[4], args[5])
}

func (b *bindings) addMethod(memory api.Memory, args []uint64) {
	b.add(memory, args[0], textAt(memory, args[1]), args[4], args[5], args[6])
}

func (b *bindings) addRecord(memory api.Memory, args []uint64) {
	b.types[uint32(args[0])] = textAt(memory, args[1])
	b.add(memory, args[0], "delete", args[4], args[5])
}

func (b *bindings) addField(memory api.Memory, args []uint64) {
	b.add(memory, args[0], textAt(memory, args[1]), args[3], args[4], args[5])
}

func (b *bindings) takeValue(memory api.Memory, args []uint64) {
	b.taken = [2]uint64{wordAt(memory, args[1]), wordAt(memory, args[1]+4)}
	args[0] = undefined
}

// undefined is the handle of JavaScript's value of that name.
const undefined = 1

func (b *bindings) call(name string, args ...uint64) uint64 {
	f := b.functions[name]
	if f == nil {
		panic("no binding " + name)
	}
	if f.found == nil {
		f.found = table.LookupFunction(b.module, 0, f.index, valueTypes(f.signature[1:]), valueTypes(f.signature[:1]))
	}
	return b.invoke(f.found, slices.Concat(f.target, args)...)
}

func (b *bindings) invoke(f api.Function, args ...uint64) uint64 {
	results, err := f.Call(b.ctx, args...)
	if err != nil {
		panic(err)
	}
	if len(results) == 0 {
		return 0
	}
	return uint64(uint32(results[0]))
}

func valueTypes(letters string) []api.ValueType {
	var types []api.ValueType
	for _, letter := range letters {
		switch letter {
		case 'i':
			types = append(types, api.ValueTypeI32)
		case 'f':
			types = append(types, api.ValueTypeF32)
		}
	}
	return types
}
