package opendata

// rowEncoder encodes rows of one length in turn. In a national table most cells repeat
// those above them, so it copies each run of such cells from the line before.
type rowEncoder struct {
	cell         func(line []byte, column int, value string) []byte
	above        []encodedCell
	line, before []byte
}

type encodedCell struct {
	value string
	size  int // in the line
}

// encode returns a line that is valid until the next call.
func (e *rowEncoder) encode(row []string) []byte {
	if e.above == nil {
		e.begin(len(row))
	}
	line, before, above := e.before[:0], e.line, e.above[:len(row)]
	copied, passed := 0, 0 // bytes of the line before
	for column, value := range row {
		old := &above[column]
		if len(value) != len(old.value) || value != "" && value != old.value {
			line = append(line, before[copied:passed]...)
			start := len(line)
			line = e.cell(line, column, value)
			copied = passed + old.size
			passed, *old = copied, encodedCell{value, len(line) - start}
		} else {
			passed += old.size
		}
	}
	line = append(line, before[copied:]...)
	e.line, e.before = line, before
	return e.line
}

// begin puts a row of empty cells above the first.
func (e *rowEncoder) begin(columns int) {
	for column := range columns {
		start := len(e.line)
		e.line = e.cell(e.line, column, "")
		e.above = append(e.above, encodedCell{size: len(e.line) - start})
	}
}
