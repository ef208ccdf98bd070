package opendata

// rowEncoder encodes rows of one length in turn. In a national table most cells repeat
// those above them, so it copies each run of such cells from the line before.
type rowEncoder struct {
	cell         func(line []byte, column int, value string) []byte
	above        []string
	sizes        []int // of each cell in line
	line, before []byte
}

// encode returns a line that is valid until the next call.
func (e *rowEncoder) encode(row []string) []byte {
	first := e.above == nil
	if first {
		e.above, e.sizes = make([]string, len(row)), make([]int, len(row))
	}
	line, before := e.before[:0], e.line
	copied, passed := 0, 0 // bytes of the line before
	for column, value := range row {
		if value == e.above[column] && !first {
			passed += e.sizes[column]
			continue
		}
		line = append(line, before[copied:passed]...)
		passed += e.sizes[column]
		start := len(line)
		line = e.cell(line, column, value)
		copied, e.above[column], e.sizes[column] = passed, value, len(line)-start
	}
	line = append(line, before[copied:]...)
	e.line, e.before = line, before
	return e.line
}
