//go:build !release

package wasm

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// The parts of WebAssembly's binary format that joinSegments needs.
const (
	headerSize  = 8
	dataSection = 11
	// A segment begins with its memory, 0, and the expression "i32.const OFFSET; end".
	segmentStart, offsetEnd = "\x00\x41", "\x0b"
)

var errUnknownLayout = errors.New("the compiled engine is not laid out as expected")

// joinSegments rewrites a module's data as one segment. Go's linker cuts it into
// some 50,000 so as to skip runs of zeros, but their addresses compress far worse
// than the zeros do. The memory that the engine starts with stays the same.
func joinSegments(module []byte) ([]byte, error) {
	rest := &sectionReader{unread: module}
	rest.take(headerSize)
	for len(rest.unread) > 0 {
		before := module[:len(module)-len(rest.unread)]
		id := rest.number()
		section := &sectionReader{unread: rest.take(rest.number())}
		if id != dataSection || rest.damaged {
			continue
		}
		start, memory := section.memory()
		if section.damaged || len(section.unread) > 0 {
			break
		}
		const segments = 1
		joined := slices.Concat([]byte{segments}, []byte(segmentStart), signed(start), []byte(offsetEnd), sized(memory[start:]))
		return slices.Concat(before, []byte{dataSection}, sized(joined), rest.unread), nil
	}
	return nil, errUnknownLayout
}

type sectionReader struct {
	unread  []byte
	damaged bool
}

func (r *sectionReader) take(size int) (taken []byte) {
	if size < 0 || size > len(r.unread) {
		r.unread, r.damaged = nil, true
		return nil
	}
	taken, r.unread = r.unread[:size], r.unread[size:]
	return taken
}

// number reads LEB128. An offset is signed, but never negative, and so reads alike.
func (r *sectionReader) number() int {
	value, size := binary.Uvarint(r.unread)
	if size <= 0 || value >= 1<<31 {
		size, value = -1, 0
	}
	r.take(size)
	return int(value)
}

func (r *sectionReader) expect(text string) {
	r.damaged = !bytes.Equal(r.take(len(text)), []byte(text)) || r.damaged
}

// memory lays the segments out from address 0, and returns the lowest that they use.
func (r *sectionReader) memory() (start int, memory []byte) {
	for i, count := 0, r.number(); i < count && !r.damaged; i++ {
		r.expect(segmentStart)
		offset := r.number()
		r.expect(offsetEnd)
		data := r.take(r.number())
		if i == 0 || offset < start {
			start = offset
		}
		memory = append(memory, make([]byte, max(0, offset+len(data)-len(memory)))...)
		copy(memory[offset:], data)
	}
	return start, memory
}

func sized(content []byte) []byte {
	return append(binary.AppendUvarint(nil, uint64(len(content))), content...)
}

// signed writes a number that is not negative as signed LEB128.
func signed(value int) []byte {
	const more, sign = 0x80, 0x40
	written := binary.AppendUvarint(nil, uint64(value))
	if last := len(written) - 1; written[last]&sign != 0 {
		written[last] |= more
		written = append(written, 0)
	}
	return written
}
