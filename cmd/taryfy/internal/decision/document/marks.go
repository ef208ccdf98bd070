package document

import (
	"regexp"
	"strings"
	"unicode"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

// On its way to a cell, text carries its flaws as control characters around the
// flawed part, so that it can be cut and joined as a plain string.
const (
	struckFrom = '\x01'
	hiddenFrom = '\x02'
	flawEnd    = '\x03'
	marks      = string(struckFrom) + string(hiddenFrom) + string(flawEnd)
)

// style is how a run of text is set, as far as that changes what it says.
type style struct{ struck, hidden, raised bool }

func (s style) with(other style) style {
	return style{s.struck || other.struck, s.hidden || other.hidden, s.raised || other.raised}
}

var segment = regexp.MustCompile(`[^\t\n]+`)

// mark returns a file's text with the marks of its style.
func (s style) mark(text string) string {
	if text = withoutMarks(text); s.raised {
		text = cells.Raised(text)
	}
	from := struckFrom
	if s.hidden {
		from = hiddenFrom
	} else if !s.struck {
		return text
	}
	return segment.ReplaceAllString(text, string(from)+"$0"+string(flawEnd))
}

func withoutMarks(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= struckFrom && r <= flawEnd {
			return -1
		}
		return r
	}, text)
}

// cellOf makes a cell of marked text.
func cellOf(text string, place cells.Place) *cells.Cell {
	cell := &cells.Cell{Place: place}
	if !strings.ContainsAny(text, marks) {
		cell.Text = tidy(text)
		return cell
	}
	var standing, struck, hidden strings.Builder
	to := &standing
	for _, r := range text {
		switch r {
		case struckFrom:
			to = &struck
		case hiddenFrom:
			to = &hidden
		case flawEnd:
			to = &standing
		default:
			if to.WriteRune(r); to == &standing && unicode.IsSpace(r) {
				struck.WriteRune(r)
				hidden.WriteRune(r)
			}
		}
	}
	cell.SetText(tidy(standing.String()), tidy(struck.String()), tidy(hidden.String()))
	return cell
}

// tidy leaves single spaces between words and no empty lines, and drops control
// characters and the private-use characters of Word's bullets.
func tidy(text string) string {
	var lines []string
	for line := range strings.SplitSeq(textfile.Clean(text), "\n") {
		if words := strings.FieldsFunc(line, func(r rune) bool {
			return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Co, r)
		}); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return strings.Join(lines, "\n")
}

func isBlank(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsSpace(r) && !unicode.IsControl(r) })
}

// anyAmount is the shape of a price, which tells a table's body from its headings.
var anyAmount = regexp.MustCompile(`\d[,.]\d\d?(?:$|[^\d.])`)
