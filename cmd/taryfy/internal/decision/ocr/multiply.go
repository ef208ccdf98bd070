package ocr

import (
	"bytes"
	"encoding/binary"
	"math"

	"github.com/tetratelabs/wazero/api"
)

// Most of the module's time goes into one function, which multiplies a matrix of 8-bit
// weights by a vector. Where the processor has wider registers than WebAssembly can
// use, the host computes the same numbers instead.

// Where that function's body lies in the pinned build, and the import that it is made
// to call: "i", which has the same parameters and is idle once the module has started.
const (
	productStart, productLength = 1220337, 964
	productImport               = 8
)

// withHostProducts returns a copy of the module in which the function only passes its
// arguments on.
func withHostProducts(code []byte) []byte {
	const noLocals, nop, end, call, get = 0x00, 0x01, 0x0b, 0x10, 0x20
	code = bytes.Clone(code)
	body := code[productStart:][:productLength]
	copy(body, bytes.Repeat([]byte{nop}, productLength))
	copy(body, []byte{noLocals, get, 0, get, 1, get, 2, get, 3, get, 4, get, 5, call, productImport})
	body[productLength-1] = end
	return code
}

// lane is how many columns sumRows takes at a time.
const lane = 16

// product holds an engine's buffers for multiply.
type product struct {
	vector []int16
	sums   []int32
}

// multiply takes the numbers of rows and columns, then the addresses of the weights,
// of a scale for each row, of the vector and of the result. The last column is a bias.
func (p *product) multiply(memory api.Memory, args []uint64) {
	rows, columns := int(uint32(args[0])), int(uint32(args[1]))
	padded := (columns + lane - 1) / lane * lane
	weights := bytesAt(memory, args[2], uint64(rows*columns+lane))
	scales, result := bytesAt(memory, args[3], uint64(4*rows)), bytesAt(memory, args[5], uint64(4*rows))
	if len(p.vector) < padded || len(p.sums) < rows {
		p.vector, p.sums = make([]int16, max(padded, len(p.vector))), make([]int32, max(rows, len(p.sums)))
	}
	vector, sums := p.vector[:padded], p.sums[:rows]
	for i, value := range bytesAt(memory, args[4], uint64(columns-1)) {
		vector[i] = int16(int8(value))
	}
	vector[columns-1] = math.MaxInt8
	clear(vector[columns:]) // these meet the next row's weights
	sumRows(sums, weights, columns, vector)
	for row, sum := range sums {
		scale := math.Float32frombits(binary.LittleEndian.Uint32(scales[4*row:]))
		binary.LittleEndian.PutUint32(result[4*row:], math.Float32bits(scale*float32(sum)))
	}
}
