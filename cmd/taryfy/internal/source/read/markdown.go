package read

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

// Markdown is a page or a tariff's conditions.
type Markdown struct {
	Body     string // without the front matter
	Problems diag.List
	title    string
}

// frontMatter wants a key first, as a text may also begin with a horizontal rule.
var frontMatter = regexp.MustCompile(`(?s)\A(\s*---[ \t]*\n\s*(?:(?:#[^\n]*\n\s*)*[\w-]+ *:.*?\n)??)(?:---|\.\.\.)[ \t]*(?:\n|\z)`)

// MarkdownFile reads a Markdown file. Of its front matter, only the title counts.
func MarkdownFile(file textfile.File) Markdown {
	whole, err := file.Text(MaxFileSize)
	if err != nil {
		return Markdown{Problems: diag.List{diag.From(file.Path, err)}}
	}
	return parseMarkdown(file.Path, whole)
}

func parseMarkdown(file, whole string) (page Markdown) {
	if line, why := exceedsLimits(whole); line > 0 {
		return Markdown{Problems: diag.List{diag.At(diag.Position{File: file, Line: line, Column: 1}, why)}}
	}
	if !strings.HasPrefix(strings.TrimSpace(whole), "---") { // as most do not
		return Markdown{Body: trimBlankLines(whole)}
	}
	if match := frontMatter.FindStringSubmatch(whole); match != nil {
		whole = whole[len(match[0]):]
		d := parseText(file, match[1])
		page.title, _ = d.scalar(syntax.LookUp(d.root, "title"))
		page.Problems = d.Problems
	}
	page.Body = trimBlankLines(whole)
	return page
}

// trimBlankLines spares the first line's indent, which has a meaning.
func trimBlankLines(body string) string {
	blank := len(body) - len(strings.TrimLeft(body, " \t\n"))
	return strings.TrimRight(body[strings.LastIndexByte(body[:blank], '\n')+1:], " \t\n")
}

// Titled returns the front matter's title and the body; or failing that, the
// heading that the body starts with, and the rest.
func (m Markdown) Titled() (title, body string) {
	if m.title != "" || m.Body == "" {
		return m.title, m.Body
	}
	source := []byte(m.Body)
	heading, ok := goldmark.DefaultParser().Parse(text.NewReader(source)).FirstChild().(*ast.Heading)
	if !ok || heading.Lines().Len() == 0 {
		return "", m.Body
	}
	lastLine := heading.Lines().At(heading.Lines().Len() - 1)
	_, rest, _ := strings.Cut(m.Body[lastLine.Start:], "\n")
	if underlined := !strings.Contains(m.Body[:heading.Lines().At(0).Start], "#"); underlined {
		_, rest, _ = strings.Cut(rest, "\n")
	}
	return strings.TrimSpace(wording(heading, source)), trimBlankLines(rest)
}

// wording returns a node's text without its markup.
func wording(node ast.Node, source []byte) string {
	if leaf, ok := node.(*ast.Text); ok {
		words := string(util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(leaf.Value(source)))))
		if leaf.SoftLineBreak() {
			words += " "
		}
		return words
	}
	var words strings.Builder
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		words.WriteString(wording(child, source))
	}
	return words.String()
}
