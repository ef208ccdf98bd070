package old

import (
	"html"
	"regexp"
	"strings"
)

var (
	ruleLine   = regexp.MustCompile(`^[\s|+:=_─━═┌┐└┘├┤┬┴┼-]*(?:--|==|__|──|━━|══|\|-\||:-)[\s|+:=_─━═┌┐└┘├┤┬┴┼-]*$`)
	boxBorder  = regexp.MustCompile(`^\s*(?:\+[-=]{2}|[┌├╔╠]|\|[-=]+\+)`)
	raised     = regexp.MustCompile(`(?i)<sup>[^<]*`)
	webPage    = regexp.MustCompile(`(?i)<html|<!doctype html`)
	htmlTable  = regexp.MustCompile(`(?is)<table[ >].*?(?:</table>|$)`)
	breakTag   = regexp.MustCompile(`(?i)<br ?/?>`)
	markup     = regexp.MustCompile(`(?i)</?(?:sup|sub|b|i|u|em|strong|span|p|div)(?: [^<>]*)?>|\*\*|__|` + "`" + `|^ {0,3}#{1,6} |~~[^~]*~~|<!--.*?-->`)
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
	if webPage.MatchString(text[:min(len(text), 1024)]) {
		readHTML(b, text, 1)
		return
	}
	tables := htmlTable.FindAllStringIndex(text, -1)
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

func readLines(b *builder, text string, firstLine int) {
	lines := strings.Split(text, "\n")
	start, boxed := 0, false
	for i, line := range lines {
		lines[i] = withoutMarkup(line)
		cells := splitLine(lines[i])
		if cells == nil {
			boxed = boxBorder.MatchString(line)
			continue
		}
		readUndelimited(b, lines[start:i], firstLine+start)
		if !boxed || !b.extendRow(firstLine+i, cells) {
			b.add(firstLine+i, cells...)
		}
		start = i + 1
	}
	readUndelimited(b, lines[start:], firstLine+start)
}

func withoutMarkup(line string) string {
	if ruleLine.MatchString(line) && !strings.Contains(line, "\t") {
		return ""
	}
	line = boxDrawing.Replace(line)
	if !strings.ContainsAny(line, "<*_`#~[\\&") {
		return line
	}
	line = raised.ReplaceAllStringFunc(line, superscripts.Replace)
	line = markup.ReplaceAllString(breakTag.ReplaceAllString(line, " "), "")
	line = link.ReplaceAllString(emphasis.ReplaceAllString(line, "$1$2"), "$1")
	return html.UnescapeString(escaped.ReplaceAllString(line, "$1"))
}

// splitLine returns the cells of a line that has tabs or pipes, else nil.
func splitLine(line string) []string {
	trimmed := strings.TrimSpace(line)
	switch {
	case strings.HasPrefix(trimmed, "|"), !strings.Contains(line, "\t") && strings.Contains(line, "|"):
		return strings.Split(strings.TrimSuffix(strings.TrimPrefix(trimmed, "|"), "|"), "|")
	case strings.Contains(line, "\t"):
		return strings.Split(line, "\t")
	}
	return nil
}
