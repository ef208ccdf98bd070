package prose

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// plainHTML renders a text that has only headings, paragraphs and simple lists, as a
// tariff's conditions nearly always do, ten times faster than the parser. It declines
// any other.
func plainHTML(source string, top int) (html string, done bool) {
	var out strings.Builder
	out.Grow(len(source) + len(source)/8)
	var headings outline
	afterList := false
	for block := range strings.SplitSeq(strings.TrimSuffix(source, "\n"), "\n\n") {
		level := len(block) - len(strings.TrimLeft(block, "#"))
		switch text := block[level:]; {
		case level == 0 && strings.HasPrefix(block, "- "):
			out.WriteString("<ul>\n")
			for item := range strings.SplitSeq(block[2:], "\n- ") {
				if afterList || !writePlain(&out, "li", item, "  ") {
					return "", false
				}
			}
			out.WriteString("</ul>\n")
		case level == 0:
			if !writePlain(&out, "p", block, "") {
				return "", false
			}
		case level > 6, !strings.HasPrefix(text, " "), strings.Contains(text, "\n"),
			!writePlain(&out, "h"+string(rune('0'+headings.enter(level, top))), text[1:], ""):
			return "", false
		}
		afterList = strings.HasPrefix(block, "- ")
	}
	return out.String(), true
}

// writePlain writes an element, if its lines have no markup and all but the first an indent.
func writePlain(out *strings.Builder, tag, text, indent string) bool {
	out.WriteString("<" + tag + ">")
	for more := true; more; {
		var line string
		if line, text, more = strings.Cut(text, "\n"); !isPlain(line) || more && !strings.HasPrefix(text, indent) {
			return false
		}
		if out.WriteString(line); more {
			out.WriteByte('\n')
			text = text[len(indent):]
		}
	}
	out.WriteString("</" + tag + ">\n")
	return true
}

// notPlain marks the bytes that may be markup or need escaping, and all but printable ASCII.
var notPlain = func() (marked [256]bool) {
	for b := range marked {
		marked[b] = b < ' ' || b > '~' || strings.IndexByte("\\`*_[]<>&\"#|~", byte(b)) >= 0
	}
	return marked
}()

func isPlain(line string) bool {
	// After digits, a point or a bracket would begin a list.
	word := strings.TrimLeft(line, "0123456789")
	first, _ := utf8.DecodeRuneInString(word)
	last, _ := utf8.DecodeLastRuneInString(line)
	begins := unicode.IsLetter(first) || first == '(' || first == '„' || word != line && (first == ' ' || first == ',' || first == '%')
	if !begins || unicode.IsSpace(last) {
		return false
	}
	for i := 0; i < len(line); i++ {
		if !notPlain[line[i]] {
			continue
		}
		char, size := utf8.DecodeRuneInString(line[i:])
		if char < '\u00a0' || char == utf8.RuneError {
			return false
		}
		i += size - 1
	}
	return true
}
