package read

import (
	"regexp"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
)

// What the checks need to know of a file's text, and the model does not keep.

// Comment is one that follows a text without quotes.
type Comment struct {
	At    diag.Diagnostic // at the text
	After string          // the text
	Text  string          // the rest of the line, from the spaces before the #
}

var commentAfterValue = regexp.MustCompile(`(?m)^[ \t]*[^ \t\n#][^\n]*[ \t]#`)

// CommentsAfterTexts returns the first few, in order.
func (d *Document) CommentsAfterTexts() (comments []Comment) {
	if d.root == nil || !strings.Contains(d.text, " #") || !commentAfterValue.MatchString(d.text) {
		return nil
	}
	seen := map[*yaml.Node]bool{} // as an alias leads to it again
	var visit func(node *yaml.Node, key *format.Key, path []any)
	visit = func(node *yaml.Node, key *format.Key, path []any) {
		switch {
		case key == nil || seen[node] || len(comments) == maxProblems:
		case node.Kind == yaml.SequenceNode:
			for i, item := range node.Content {
				visit(item, key, append(path, i))
			}
		case node.Kind == yaml.MappingNode && key.Section != nil:
			for _, pair := range syntax.Pairs(node) {
				name := syntax.KeyName(pair[0])
				visit(pair[1], key.Section.Key(name), append(path, name))
			}
		case node.Kind == yaml.ScalarNode && node.Style == 0 && isFreeText(key):
			if rest := d.restOfLine(node); strings.HasPrefix(strings.TrimLeft(rest, " "), "#") {
				comments = append(comments, Comment{d.diagnostic(node, format.Path(path...), diag.Text{}), node.Value, rest})
			}
		}
		seen[node] = true
	}
	visit(d.root, &format.Key{Section: d.section}, nil)
	return comments
}

func isFreeText(key *format.Key) bool {
	return key.Type == format.Text || key.Type == format.Prose || key.Section != nil && key.Section.Short != nil
}

// restOfLine returns what follows a plain scalar on its last line, if that line has a #.
func (d *Document) restOfLine(node *yaml.Node) string {
	left := len(strings.Join(strings.Fields(node.Value), "")) // folding changes only the white space
	for number, column := node.Line, node.Column; number <= len(d.allLines()); number, column = number+1, 1 {
		line := d.line(number)
		if len(line) > 2*format.MaxText {
			break // many values on one line, of which only the last could have a comment
		}
		for at, r := range line {
			if column--; column > 0 {
				continue
			}
			if left <= 0 {
				return line[at:]
			}
			if r != ' ' && r != '\t' {
				left -= len(string(r))
			}
		}
		if left <= 0 {
			break
		}
	}
	return ""
}

// Todos returns the places of the comments that mark a draft's doubts.
func (d *Document) Todos() (places diag.List) {
	if !strings.Contains(d.text, "TODO") {
		return nil
	}
	for i, line := range d.allLines() {
		if syntax.TodoLine.MatchString(line) {
			places = append(places, d.diagnostic(&yaml.Node{Line: i + 1, Column: strings.IndexByte(line, '#') + 1}, "", diag.Text{}))
		}
	}
	return places
}

// TypedTERYT returns the digits of a gmina's code before any lost zero is put back.
func (d *Document) TypedTERYT(gmina int) string {
	if all := syntax.Items(syntax.LookUp(d.root, "gminas")); gmina < len(all) {
		if node := syntax.LookUp(all[gmina], "teryt"); node != nil {
			return withoutMarks(syntax.Plain(node))
		}
	}
	return ""
}
