// Package markup writes HTML and SVG in which text can only ever be text. It
// builds the parts of pages that the generator and the browser both draw, as
// html/template is too large to ship.
package markup

import (
	"bytes"
	"sync"
	"unicode/utf8"
)

// Writer builds one fragment. Tag and attribute names must be constants; all
// else is escaped.
type Writer struct {
	out  *bytes.Buffer // borrowed until Done
	open []string
}

// Open begins an element. Attributes are names and values in turn; one with an
// empty value is left out.
func (w *Writer) Open(tag string, attributes ...string) *Writer {
	w.tag(tag, attributes, ">")
	w.open = append(w.open, tag)
	return w
}

// Close ends the innermost open element.
func (w *Writer) Close() *Writer {
	last := len(w.open) - 1
	w.out.WriteString("</")
	w.out.WriteString(w.open[last])
	w.out.WriteByte('>')
	w.open = w.open[:last]
	return w
}

// Element writes a whole element that holds text.
func (w *Writer) Element(tag, text string, attributes ...string) *Writer {
	return w.Open(tag, attributes...).Text(text).Close()
}

// Empty writes an element with no content.
func (w *Writer) Empty(tag string, attributes ...string) *Writer {
	w.tag(tag, attributes, "/>")
	return w
}

var escapes = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&#34;", '\'': "&#39;"}

// Text writes text. What XML forbids, such as a control character, becomes a space.
func (w *Writer) Text(text string) *Writer {
	plain, out := 0, w.buffer()
	for i := 0; i < len(text); {
		char, size := rune(text[i]), 1
		escape := escapes[char]
		if char >= utf8.RuneSelf {
			char, size = utf8.DecodeRuneInString(text[i:])
		}
		if char < ' ' || char == 0xfffe || char == 0xffff || char == utf8.RuneError && size == 1 {
			escape = " "
		}
		if escape != "" {
			out.WriteString(text[plain:i])
			out.WriteString(escape)
			plain = i + size
		}
		i += size
	}
	out.WriteString(text[plain:])
	return w
}

// Fragment writes what another Writer built.
func (w *Writer) Fragment(fragment Fragment) *Writer {
	w.buffer().WriteString(string(fragment))
	return w
}

// Fragment is well-formed markup from a Writer.
type Fragment string

// Done closes all that is open and returns the fragment. The Writer is then empty.
func (w *Writer) Done() Fragment {
	out := w.finish()
	fragment := Fragment(out.String())
	buffers.Put(out)
	return fragment
}

// Take is Fragment(other.Done()), with one copy less.
func (w *Writer) Take(other *Writer) *Writer {
	out := other.finish()
	w.buffer().Write(out.Bytes())
	buffers.Put(out)
	return w
}

// finish closes all that is open, and parts with the buffer.
func (w *Writer) finish() *bytes.Buffer {
	for len(w.open) > 0 {
		w.Close()
	}
	out := w.buffer()
	w.out = nil
	return out
}

// buffers are reused, as growing a new one for each fragment would copy it thrice.
var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func (w *Writer) buffer() *bytes.Buffer {
	if w.out == nil {
		w.out = buffers.Get().(*bytes.Buffer)
		w.out.Reset()
	}
	return w.out
}

func (w *Writer) tag(name string, attributes []string, end string) {
	w.buffer().WriteByte('<')
	w.out.WriteString(name)
	for i := 0; i < len(attributes); i += 2 {
		if attributes[i+1] != "" {
			w.out.WriteByte(' ')
			w.out.WriteString(attributes[i])
			w.out.WriteString(`="`)
			w.Text(attributes[i+1])
			w.out.WriteByte('"')
		}
	}
	w.out.WriteString(end)
}

// If returns the value where the condition holds, for an optional attribute.
func If(condition bool, value string) string {
	if condition {
		return value
	}
	return ""
}

// QueryValue escapes text for an address's query or fragment.
func QueryValue(text string) string {
	const hex = "0123456789ABCDEF"
	out := make([]byte, 0, len(text))
	for _, b := range []byte(text) {
		if b >= '0' && b <= '9' || b|0x20 >= 'a' && b|0x20 <= 'z' || b == '-' || b == '.' || b == '_' {
			out = append(out, b)
		} else {
			out = append(out, '%', hex[b>>4], hex[b&15])
		}
	}
	return string(out)
}
