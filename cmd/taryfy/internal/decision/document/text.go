package document

import (
	"html"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

var (
	ruleLine   = regexp.MustCompile(`^[\s|│║+:=_─━═┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬-]*(?:--|==|__|──|━━|══|\|-\||:-)[\s|│║+:=_─━═┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬-]*$`)
	boxBorder  = regexp.MustCompile(`^\s*(?:\+[-=]{2}|[┌├└╔╠╚]|\|[-=]+\+)`)
	raised     = regexp.MustCompile(`(?i)<sup>[^<]*`)
	struck     = regexp.MustCompile(`(?i)~~([^~|\t]*)~~|<(?:s|del|strike)>([^<|\t]*)</(?:s|del|strike)>`)
	webPage    = regexp.MustCompile(`(?i)<html|<!doctype html|^\s*<(?:body|div|p|meta|h\d|ul|section|article)[ >]`)
	htmlTable  = regexp.MustCompile(`(?i)<(/?)table[\s>]`)
	breakTag   = regexp.MustCompile(`(?i)<br ?/?>`)
	markup     = regexp.MustCompile(`(?i)</?(?:sup|sub|b|i|u|em|strong|span|p|div)(?: [^<>]*)?>|\*\*|__|` + "`" + `|^ {0,3}#{1,6} |<!--.*?-->`)
	emphasis   = regexp.MustCompile(`(^|[\s|])[*_]([^\s*_|](?:[^*_|]*[^\s*_|])?)[*_]`)
	link       = regexp.MustCompile(`!?\[([^\[\]]*)\]\([^()\s]*[/.][^()\s]*\)`)
	escaped    = regexp.MustCompile(`\\([-.*_()\[\]#+])`)
	boxDrawing = strings.NewReplacer("│", "|", "║", "|", `\|`, "/")
)

// readText reads plain text, Markdown, HTML and CSV.
func readText(b *builder, text string) {
	if strings.Count(text, "\n") > 2*MaxRows {
		b.fail(errRows)
		return
	}
	if text = withoutMarks(text); webPage.MatchString(text[:min(len(text), 1024)]) && !strings.Contains(text, "\n|") {
		readHTML(b, text, 1)
		return
	}
	tables := htmlTables(text)
	if delimiter := csvDelimiter(text); delimiter != 0 && tables == nil {
		readCSV(b, text, delimiter)
		return
	}
	from, line := 0, 1
	for _, at := range tables {
		readLines(b, text[from:at[0]], line)
		line += strings.Count(text[from:at[0]], "\n")
		readHTML(b, text[at[0]:at[1]], line)
		from, line = at[1], line+strings.Count(text[at[0]:at[1]], "\n")
	}
	readLines(b, text[from:], line)
}

// htmlTables returns where the outermost tables written in HTML begin and end.
func htmlTables(text string) (tables [][2]int) {
	depth := 0
	for _, tag := range htmlTable.FindAllStringSubmatchIndex(text, -1) {
		switch closes := tag[3] > tag[2]; {
		case !closes:
			if depth++; depth == 1 {
				tables = append(tables, [2]int{tag[0], len(text)})
			}
		case depth > 0:
			if depth--; depth == 0 {
				tables[len(tables)-1][1] = tag[1]
			}
		}
	}
	return tables
}

// delimiterOf returns what parts a line's cells: a tab, a pipe, or nothing.
func delimiterOf(line string) string {
	trimmed := strings.TrimSpace(line)
	switch {
	case strings.HasPrefix(trimmed, "|"), !strings.Contains(line, "\t") && strings.Contains(line, "|"):
		return "|"
	case strings.Contains(line, "\t"):
		return "\t"
	}
	return ""
}

// readLines reads each run of lines by what parts its cells.
func readLines(b *builder, text string, firstLine int) {
	raw := strings.Split(boxDrawing.Replace(text), "\n")
	lines := make([]item, len(raw))
	delimiter, from := "", 0
	flush := func(end int) {
		switch delimiter {
		case "|":
			b.addPiped(lines[from:end], raw[from:end])
		case "\t":
			var rows cells.Grid
			for _, l := range lines[from:end] {
				rows = append(rows, b.delimitedRow(strings.Split(l.text, "\t"), l.line))
			}
			b.addSheet(withDroppedCells(rows))
		default:
			b.addAligned(lines[from:end])
		}
		from = end
	}
	for i, line := range raw {
		if lines[i] = (item{text: withoutMarkup(line), line: firstLine + i}); isBlank(lines[i].text) || b.err != nil {
			continue
		}
		now := delimiterOf(lines[i].text)
		if now == "|" && delimiter != "|" && isStrayPipe(raw, i) {
			now = ""
		}
		if now != delimiter {
			flush(i)
			delimiter = now
		}
	}
	flush(len(lines))
}

// isStrayPipe reports whether a line's pipe is no table's: it may be a misread 1.
func isStrayPipe(lines []string, i int) bool {
	return !strings.HasPrefix(strings.TrimSpace(lines[i]), "|") && (i+1 == len(lines) || !strings.Contains(lines[i+1], "|"))
}

// delimitedRow makes a row of texts in which a line break may be written as in HTML.
func (b *builder) delimitedRow(texts []string, line int) []*cells.Cell {
	if !b.fits(1, len(texts)) {
		return nil
	}
	for i, text := range texts {
		texts[i] = strings.ReplaceAll(text, lineBreak, "\n")
	}
	return rowOf(texts, line)
}

// lineBreak stands for a break within a line of the file.
const lineBreak = "\v"

func withoutMarkup(line string) string {
	if ruleLine.MatchString(line) && !strings.Contains(line, "\t") {
		return ""
	}
	if !strings.ContainsAny(line, "<*_`#~[\\&") {
		return line
	}
	line = struck.ReplaceAllString(raised.ReplaceAllStringFunc(line, cells.Raised), string(struckFrom)+"$1$2"+string(flawEnd))
	line = markup.ReplaceAllString(breakTag.ReplaceAllString(line, lineBreak), "")
	line = link.ReplaceAllString(emphasis.ReplaceAllString(line, "$1$2"), "$1")
	return html.UnescapeString(escaped.ReplaceAllString(line, "$1"))
}

// addPiped adds Markdown's tables, and boxes drawn with characters. In a box, the lines
// between two borders may be wrapped.
func (b *builder) addPiped(lines []item, raw []string) {
	var table, group cells.Grid
	for i, l := range lines {
		switch text := strings.TrimSpace(l.text); {
		case text != "":
			group = append(group, b.delimitedRow(strings.Split(strings.TrimSuffix(strings.TrimPrefix(text, "|"), "|"), "|"), l.line))
		case boxBorder.MatchString(raw[i]):
			table, group = append(table, unwrappedRows(group)...), nil
		case isBlank(raw[i]) && !continuesTable(group, lines[i+1:]):
			b.add(withDroppedCells(append(table, group...)), false)
			table, group = nil, nil
		}
	}
	b.add(withDroppedCells(append(table, group...)), false)
}

// continuesTable reports whether the line after a blank one is more prices of the same table.
func continuesTable(rows cells.Grid, next []item) bool {
	return len(rows) > 0 && len(next) > 0 && anyAmount.MatchString(next[0].text) &&
		strings.Count(strings.TrimSpace(next[0].text), "|") == len(rows[len(rows)-1])+1
}

// unwrappedRows joins each line that has no price, or follows none, to the line above.
func unwrappedRows(lines cells.Grid) (rows cells.Grid) {
	const longestCell = 2000 // bytes
	for _, line := range lines {
		last := len(rows) - 1
		if last < 0 || len(line) != len(rows[last]) || hasAmount(line) && hasAmount(rows[last]) ||
			slices.ContainsFunc(rows[last], func(cell *cells.Cell) bool { return len(cell.Text) > longestCell }) {
			rows = append(rows, line)
			continue
		}
		for c, cell := range line {
			if above := rows[last][c]; above.Blank() {
				*above = *cell
			} else if !cell.Blank() {
				above.Text += "\n" + cell.Text
			}
		}
	}
	return rows
}

// withDroppedCells puts back the labels that a converter left out where a merged cell
// stood, which shows in a short row whose prices would lie under the labels above.
func withDroppedCells(rows cells.Grid) cells.Grid {
	var full []*cells.Cell
	for r, row := range rows {
		first, missing := slices.IndexFunc(row, isAmount), len(full)-len(row)
		switch {
		case first < 0:
		case missing > 0 && filled(full[first]) && slices.IndexFunc(full, isAmount) == first+missing:
			rows[r] = append(slices.Repeat([]*cells.Cell{{Place: cells.Place{Line: row[0].Place.Line}}}, missing), row...)
		default:
			full = row
		}
	}
	return rows
}
