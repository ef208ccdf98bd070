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
	end   int // in the line
}

// encode returns a line that is valid until the next call. It need not look at the
// first cells, which are known to repeat.
func (e *rowEncoder) encode(row []string, repeated int) []byte {
	if e.above == nil {
		e.begin(len(row))
		repeated = 0
	}
	line, before, above := e.before[:0], e.line, e.above[:len(row)]
	copied, passed := 0, 0 // bytes of the line before
	if repeated > 0 {
		passed = above[repeated-1].end
	}
	for column := repeated; column < len(row); column++ {
		old, value := &above[column], row[column]
		if len(value) != len(old.value) || value != "" && value != old.value {
			line = e.cell(append(line, before[copied:passed]...), column, value)
			copied, old.value = old.end, value
		}
		passed = old.end
		old.end = len(line) + passed - copied
	}
	line = append(line, before[copied:]...)
	e.line, e.before = line, before
	return e.line
}

// begin puts a row of empty cells above the first.
func (e *rowEncoder) begin(columns int) {
	for column := range columns {
		e.line = e.cell(e.line, column, "")
		e.above = append(e.above, encodedCell{end: len(e.line)})
	}
}
