package read

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"

	"taryfy/cmd/taryfy/internal/diag"
)

// Limits on Markdown, far above real use. Past them, parsing or the page that results
// grows with the square of the text, so they are checked first, in one pass.
const (
	maxMarkdownLines = 30_000
	maxMarkdownDepth = 20 // lists and quotations within each other
	maxTableColumns  = 100
	maxTableCells    = 100_000 // in a file, the empty ones that fill short rows included
	maxEscapedPipes  = 1000
	maxMarks         = 100_000
	maxMarkSearch    = 100_000_000 // each mark may send the parser through its whole paragraph
	maxLinkBytes     = 4 << 20     // as one definition can be used many times
)

var tableRule = regexp.MustCompile(`^[ \t|:-]*-[ \t|:-]*$`)

// markdownMeter counts what a text would make, never too little.
type markdownMeter struct {
	columns, cells                 int // columns is 0 outside a table
	marks, escapedPipes            int
	paragraphMarks, paragraphBytes int
	search                         int // marks times bytes, in the paragraphs that have ended
}

// exceedsLimits returns the first line, from 1, at which a text passes a limit, or 0.
func exceedsLimits(body string) (line int, why diag.Text) {
	var meter markdownMeter
	for text := range strings.Lines(body) {
		if line++; line > maxMarkdownLines {
			return line, diag.Say("source.too-many-lines", "max-markdown-lines", maxMarkdownLines)
		}
		if why, exceeded := meter.add(strings.TrimRight(text, " \t\n")); exceeded {
			return line, why
		}
	}
	if strings.Contains(body, "]:") && linkBytes(body) > maxLinkBytes {
		return 1, diag.Say("source.links-too-long", "max-link-bytes", maxLinkBytes>>20)
	}
	return 0, why
}

func (m *markdownMeter) add(line string) (why diag.Text, exceeded bool) {
	depth, opensItem, rest := containers(line)
	if line == "" {
		m.columns = 0
	}
	if line == "" || opensItem && rest != "" {
		m.search, m.paragraphMarks, m.paragraphBytes = m.search+m.paragraphMarks*m.paragraphBytes, 0, 0
	}
	if rest != "" && strings.IndexByte("|:-", rest[0]) >= 0 && tableRule.MatchString(rest) {
		m.columns = max(m.columns, len(strings.FieldsFunc(rest, func(r rune) bool { return r == '|' })))
	}
	marks := 0
	for _, c := range []byte(rest) {
		if c == '*' || c == '_' || c == '[' || c == '`' || c == '<' {
			marks++
		}
	}
	m.cells, m.paragraphMarks, m.marks = m.cells+m.columns, m.paragraphMarks+marks, m.marks+marks
	m.paragraphBytes, m.escapedPipes = m.paragraphBytes+len(rest), m.escapedPipes+strings.Count(rest, `\|`)
	switch {
	case depth > maxMarkdownDepth:
		why = diag.Say("source.lists-too-deep", "max-markdown-depth", maxMarkdownDepth)
	case m.columns > maxTableColumns:
		why = diag.Say("source.too-many-columns", "columns", m.columns, "max-table-columns", maxTableColumns)
	case m.cells > maxTableCells:
		why = diag.Say("source.too-many-cells", "max-table-cells", maxTableCells)
	case m.escapedPipes > maxEscapedPipes:
		why = diag.Say("source.too-many-escaped-bars", "max-escaped-pipes", maxEscapedPipes)
	case m.search+m.paragraphMarks*m.paragraphBytes > maxMarkSearch:
		why = diag.Say("source.paragraph-too-complex")
	case m.marks > maxMarks:
		why = diag.Say("source.too-many-marks", "max-marks", maxMarks)
	default:
		return why, false
	}
	return why, true
}

// containers returns how deep in lists and quotations a line may stand, whether it begins a
// list's item, and what follows their markers. Four columns of indent count as a level.
func containers(line string) (depth int, opensItem bool, rest string) {
	const tab = 4
	indent := 0
	for rest = line; rest != ""; {
		digits := len(rest) - len(strings.TrimLeft(rest, "0123456789"))
		marker := rest[digits:]
		switch {
		case rest[0] == ' ':
			indent, rest = indent+1, rest[1:]
		case rest[0] == '\t':
			indent, rest = indent+tab, rest[1:]
		case rest[0] == '>':
			depth, rest = depth+1, strings.TrimPrefix(rest[1:], " ")
		case depth == 0 && (strings.Trim(rest, "- \t") == "" || strings.Trim(rest, "* \t") == "") && len(rest) > 4:
			return 0, false, "---" // a rule, however long
		case marker != "" && (len(marker) == 1 || marker[1] == ' ' || marker[1] == '\t') &&
			(digits == 0 && strings.IndexByte("-+*", marker[0]) >= 0 || digits > 0 && strings.IndexByte(".)", marker[0]) >= 0):
			// Only these may interrupt a paragraph; the others would let it grow unseen.
			opensItem = opensItem || indent < tab && (digits == 0 || rest[:digits] == "1")
			depth, rest = depth+1, marker[min(2, len(marker)):]
		default:
			return depth + min(depth, 1)*indent/tab, opensItem, rest
		}
	}
	return depth + indent/tab, opensItem, ""
}

func linkBytes(body string) (size int) {
	document := goldmark.DefaultParser().Parse(text.NewReader([]byte(body)))
	_ = ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) { // which never fails
		if link, ok := node.(*ast.Link); ok && entering {
			size += len(link.Destination) + len(link.Title)
		} else if image, ok := node.(*ast.Image); ok && entering {
			size += len(image.Destination) + len(image.Title)
		}
		return ast.WalkContinue, nil
	})
	return size
}
