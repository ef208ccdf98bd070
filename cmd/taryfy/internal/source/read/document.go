// Package read turns a site's YAML and Markdown into the model, as package format
// describes them. Values are taken from YAML nodes as text, never through a float,
// and every fault in a file is reported in one run, with its line, column and key.
package read

import (
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

// MaxFileSize limits a YAML or Markdown file, far above real use.
const MaxFileSize = 1 << 20

const maxProblems = 100

// Document is a parsed YAML file and what is wrong with it.
type Document struct {
	Path      string
	Problems  diag.List
	Alongside []string // ids of other utilities' tariffs; it concerns the checks alone
	faults    int      // all that were found, shown or not
	text      string
	lines     []string // made on first need
	section   *format.Section
	root      *yaml.Node // nil if the file could not be parsed
	room      *syntax.Room
}

var rooms = sync.Pool{New: func() any { return new(syntax.Room) }}

// Release lets another document have this one's memory. At then knows no lines.
func (d *Document) Release() {
	if d.room != nil {
		rooms.Put(d.room)
	}
	d.root, d.room = nil, nil
}

func parse(file textfile.File) *Document {
	text, err := file.Text(MaxFileSize)
	if err != nil {
		return &Document{Path: file.Path, Problems: diag.List{diag.From(file.Path, err)}}
	}
	return parseText(file.Path, text)
}

func parseText(path, text string) *Document {
	d := &Document{Path: path, text: text, room: rooms.Get().(*syntax.Room)}
	root, fault := d.room.Parse(text)
	if fault != nil {
		d.fail(&yaml.Node{Line: fault.Line, Column: fault.Column}, fault.Message)
	} else if d.root = root; root != nil {
		syntax.Expand(root)
	}
	return d
}

func (d *Document) allLines() []string {
	if d.lines == nil {
		d.lines = strings.Split(d.text, "\n")
	}
	return d.lines
}

// line returns a line of the file, counted from 1, or "".
func (d *Document) line(number int) string {
	if number < 1 || number > len(d.allLines()) {
		return ""
	}
	return d.lines[number-1]
}

// open checks the file's own keys.
func (d *Document) open(section *format.Section) *mapping {
	d.section = section
	return d.mapping(d.root, section)
}

func (d *Document) diagnostic(node *yaml.Node, key string, message diag.Text) diag.Diagnostic {
	source := d.line(node.Line)
	if strings.Contains(source, "@") && strings.Contains(source, "://") {
		source = "" // it may hold a password
	}
	return diag.Diagnostic{
		Position: diag.Position{File: d.Path, Line: node.Line, Column: node.Column},
		Message:  message, Source: strings.Clone(source), Key: key,
	}
}

func (d *Document) fail(node *yaml.Node, message diag.Text) { d.failBelow(node, "", message) }

// failBelow reports a fault at a mapping that is about one of its keys.
func (d *Document) failBelow(node *yaml.Node, key string, message diag.Text) {
	d.faults++
	if len(d.Problems) > maxProblems {
		return
	}
	if len(d.Problems) == maxProblems {
		message = diag.Say("source.too-many-errors")
	}
	repeats := func(other diag.Diagnostic) bool { // as an alias brings the same fault up again
		return other.Line == node.Line && other.Column == node.Column && other.Message == message
	}
	if !slices.ContainsFunc(d.Problems, repeats) {
		path, _ := pathTo(d.root, node)
		d.Problems = append(d.Problems, d.diagnostic(node, format.Path(append(path, key)...), message))
	}
}

// pathTo finds a node below another. A scalar is known by its place, as it may
// have been put together from the pieces of a number.
func pathTo(from, node *yaml.Node) (path []any, found bool) {
	switch {
	case from == nil:
	case from == node:
		return nil, true
	case from.Kind == yaml.MappingNode:
		for _, pair := range syntax.Pairs(from) {
			if path, found = pathTo(pair[1], node); found && syntax.IsMerge(pair[0]) {
				return path, true
			} else if found || pair[0] == node {
				return append([]any{syntax.KeyName(pair[0])}, path...), true
			}
		}
	case from.Kind == yaml.SequenceNode || len(syntax.Numbers(from)) > 1:
		for i, item := range syntax.Numbers(from) {
			if path, found = pathTo(item, node); found {
				return append([]any{i}, path...), true
			}
		}
	default:
		return nil, node.Kind == yaml.ScalarNode && from.Line == node.Line && from.Column == node.Column
	}
	return nil, false
}

// At returns an error, yet to be worded, at the value that a path of keys and
// indexes leads to, or as far along the path as the file goes.
func (d *Document) At(path ...any) diag.Diagnostic {
	node := d.root
	if node == nil {
		return diag.Diagnostic{Position: diag.Position{File: d.Path}, Key: format.Path(path...)}
	}
	for at, step := range path {
		var next *yaml.Node
		switch step := step.(type) {
		case int:
			items := syntax.Numbers(node)
			if node.Kind == yaml.ScalarNode && len(items) == 1 && at == len(path)-1 {
				path = path[:at] // one price for all periods
			} else if step < len(items) {
				next = items[step]
			}
		case string:
			next = syntax.LookUp(node, step)
		}
		if next == nil {
			break
		}
		node = next
	}
	return d.diagnostic(node, format.Path(path...), diag.Text{})
}
