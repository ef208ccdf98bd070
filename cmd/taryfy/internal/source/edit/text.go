package edit

import (
	"regexp"
	"sort"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"

	"taryfy/cmd/taryfy/internal/source/textfile"
)

// text is a file as it was saved, and the clean form of it that is parsed. They have
// the same lines. It never changes.
type text struct {
	name       string
	saved      string
	encoding   encoding.Encoding // nil for UTF-8
	clean      string
	savedLines []int // where each line begins
	cleanLines []int
}

var lineEnd = regexp.MustCompile(`\r\r\n|\r\n|[\r\n\x{2028}\x{2029}\x{85}]`)

func decodeText(name string, data []byte) (*text, error) {
	saved, source, err := textfile.DecodeExactly(name, data)
	return newText(name, saved, source), err
}

func newText(name, saved string, source encoding.Encoding) *text {
	t := &text{name: name, saved: saved, encoding: source, clean: textfile.Clean(saved)}
	t.cleanLines = lineStarts(t.clean)
	if t.savedLines = t.cleanLines; t.clean != saved {
		t.savedLines = []int{0}
		for _, end := range lineEnd.FindAllStringIndex(saved, -1) {
			t.savedLines = append(t.savedLines, end[1])
		}
	}
	return t
}

func lineStarts(text string) []int {
	starts := []int{0}
	for i := range len(text) {
		if text[i] == '\n' {
			starts = append(starts, i+1)
		}
	}
	return starts
}

// Bytes returns the file in its own encoding, or in UTF-8 if that one lacks a new character.
func (t *text) Bytes() []byte {
	if t.encoding != nil {
		data, err := t.encoding.NewEncoder().Bytes([]byte(t.saved))
		// A code page is known only by its letters, so a change can make it pass for another.
		if again, _, _ := textfile.DecodeExactly(t.name, data); err == nil && again == t.saved {
			return data
		}
	}
	return []byte(t.saved)
}

// replaced takes offsets in the clean text.
func (t *text) replaced(from, to int, with string) *text {
	if strings.Contains(t.saved, "\r\n") {
		with = strings.ReplaceAll(with, "\n", "\r\n")
	} else if !strings.Contains(t.saved, "\n") && strings.Contains(t.saved, "\r") {
		with = strings.ReplaceAll(with, "\n", "\r")
	}
	return newText(t.name, t.saved[:t.savedOffset(from)]+with+t.saved[t.savedOffset(to):], t.encoding)
}

func (t *text) savedOffset(offset int) int {
	line := sort.SearchInts(t.cleanLines, offset+1) - 1
	start, column := t.savedLines[line], offset-t.cleanLines[line]
	saved := t.saved[start:]
	if end := lineEnd.FindStringIndex(saved); end != nil {
		saved = saved[:end[0]]
	}
	// The last place in the line with no more than that much clean text before it.
	var places []int
	for place := range saved + "." {
		places = append(places, place)
	}
	return start + places[sort.Search(len(places), func(i int) bool { return len(textfile.Clean(saved[:places[i]])) > column })-1]
}

// offset returns where a line and a column, both counted from 1, lie in the clean text.
func (t *text) offset(line, column int) int {
	if line > len(t.cleanLines) {
		return len(t.clean)
	}
	at := t.cleanLines[line-1]
	for range column - 1 {
		_, size := utf8.DecodeRuneInString(t.clean[at:])
		at += size
	}
	return at
}

func (t *text) startOfLine(offset int) int { return strings.LastIndexByte(t.clean[:offset], '\n') + 1 }

func (t *text) endOfLine(offset int) int {
	if length := strings.IndexByte(t.clean[offset:], '\n'); length >= 0 {
		return offset + length
	}
	return len(t.clean)
}

func (t *text) beginsLine(offset int) bool {
	return strings.TrimSpace(t.clean[t.startOfLine(offset):offset]) == ""
}

// indent returns as many spaces as there are characters before an offset in its line.
func (t *text) indent(offset int) string {
	return strings.Repeat(" ", utf8.RuneCountInString(t.clean[t.startOfLine(offset):offset]))
}

// at returns the byte at an offset, or 0 at the end.
func (t *text) at(offset int) byte {
	if offset >= len(t.clean) {
		return 0
	}
	return t.clean[offset]
}

// skip passes over white space, comments and the given marks.
func (t *text) skip(offset int, marks string) int {
	for ; offset < len(t.clean); offset++ {
		if c := t.clean[offset]; c == '#' {
			offset = t.endOfLine(offset) - 1
		} else if !isSpace(c) && strings.IndexByte(marks, c) < 0 {
			break
		}
	}
	return offset
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\n' }
