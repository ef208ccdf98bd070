package opendata

import (
	"bufio"
	"io"
	"strings"
)

// CSV writes the table by RFC 4180. Text that a spreadsheet would run as a formula
// gets an apostrophe before it.
func (t Table) CSV(out io.Writer) error {
	w := bufio.NewWriterSize(out, 1<<16) // it keeps its first error for Flush
	rows := rowEncoder{cell: func(line []byte, column int, value string) []byte {
		if column > 0 {
			line = append(line, ',')
		}
		if value == "" || t.Columns[column].Kind != Text {
			return append(line, value...)
		}
		return appendCSVText(line, value)
	}}
	write := func(row []string, repeated int) {
		_, _ = w.Write(rows.encode(row, repeated))
		_, _ = w.WriteString("\r\n")
	}
	write(t.names(), 0)
	for row, repeated := range t.Rows {
		write(row, repeated)
	}
	return w.Flush()
}

var quoted = strings.NewReplacer(`"`, `""`, "\r", "", "\n", "\r\n")

func appendCSVText(line []byte, text string) []byte {
	if strings.IndexByte("=+-@\t\r", text[0]) >= 0 {
		text = "'" + text
	}
	if text[0] != ' ' && !strings.ContainsAny(text, ",\"\r\n") {
		return append(line, text...)
	}
	return append(append(append(line, '"'), quoted.Replace(text)...), '"')
}
