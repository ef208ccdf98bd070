// Package read turns a site's YAML and Markdown into the model. Values are taken
// from YAML nodes as text, never through a float, and every fault in a file is
// reported in one run, with its line and column. docs/format.md is its contract.
package read

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

// Limits on a file, far above real use.
const (
	MaxFileSize = 1 << 20
	maxDepth    = 32
	maxValues   = 200_000
	maxText     = 2000
	maxProblems = 100
)

const mergeTag = "!!merge" // of the key <<

// Document is a parsed YAML file and what is wrong with it.
type Document struct {
	Path     string
	Problems diag.List
	faults   int // all that were found, shown or not
	lines    []string
	root     *yaml.Node // nil if the file could not be parsed
}

func parse(path string) *Document {
	text, err := textfile.Read(path, MaxFileSize)
	if err != nil {
		return &Document{Path: path, Problems: diag.List{diag.From(path, err)}}
	}
	return parseText(path, text)
}

func parseText(path, text string) *Document {
	d := &Document{Path: path, lines: strings.Split(text, "\n")}
	decoder := yaml.NewDecoder(strings.NewReader(text))
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			budget := maxValues
			if d.root != nil && !d.expand(d.root, 0, &budget) {
				d.root = nil
			}
			return d
		case err != nil:
			d.root = nil
			d.syntaxError(err)
			return d
		case isNull(document.Content[0]):
		case d.root == nil:
			d.root = document.Content[0]
		default:
			d.fail(&document, diag.Say("a second document starts here; a file holds one", "tu zaczyna się drugi dokument, a plik może mieć tylko jeden"))
			d.root = nil
			return d
		}
	}
}

// expand replaces aliases by what they stand for, within the limits.
func (d *Document) expand(node *yaml.Node, depth int, budget *int) bool {
	if *budget--; *budget < 0 {
		d.fail(node, diag.Say("with its aliases expanded, the file exceeds the limit of %d values",
			"po rozwinięciu aliasów plik przekracza limit %d wartości", maxValues))
		return false
	}
	if depth > maxDepth {
		d.fail(node, diag.Say("nesting exceeds the limit of %d levels", "zagnieżdżenie przekracza limit %d poziomów", maxDepth))
		return false
	}
	for i, child := range node.Content {
		if child.Kind == yaml.AliasNode {
			node.Content[i] = child.Alias
		}
		if !d.expand(node.Content[i], depth+1, budget) {
			return false
		}
	}
	return true
}

func (d *Document) diagnostic(node *yaml.Node, message diag.Text) diag.Diagnostic {
	found := diag.At(diag.Position{File: d.Path, Line: node.Line, Column: node.Column}, message)
	if node.Line >= 1 && node.Line <= len(d.lines) {
		found.Source = strings.Clone(d.lines[node.Line-1])
	}
	return found
}

func (d *Document) fail(node *yaml.Node, message diag.Text) {
	d.faults++
	if len(d.Problems) > maxProblems {
		return
	}
	if len(d.Problems) == maxProblems {
		message = diag.Say("too many errors; the rest of this file's are not shown", "za dużo błędów; kolejne z tego pliku pominięto")
	}
	// An alias brings the same fault up again.
	if problem := d.diagnostic(node, message); !slices.Contains(d.Problems, problem) {
		d.Problems = append(d.Problems, problem)
	}
}

// At returns an error, yet to be worded, at the value that a path of keys and
// indexes leads to, or as far along the path as the file goes.
func (d *Document) At(path ...any) diag.Diagnostic {
	node := d.root
	for _, step := range path {
		var next *yaml.Node
		switch step := step.(type) {
		case int:
			if items := listItems(node); step < len(items) {
				next = items[step]
			}
		case string:
			next = lookUp(node, step)
		}
		if next == nil {
			break
		}
		node = next
	}
	return d.diagnostic(node, diag.Text{})
}

// lookUp returns a key's value in a mapping whose keys have not been checked.
func lookUp(node *yaml.Node, key string) *yaml.Node {
	var merged *yaml.Node
	for i := 0; node != nil && node.Kind == yaml.MappingNode && i < len(node.Content); i += 2 {
		if keyName(node.Content[i]) == key {
			return node.Content[i+1]
		}
		if node.Content[i].Tag == mergeTag {
			for _, base := range items(node.Content[i+1]) {
				merged = cmp.Or(merged, lookUp(base, key))
			}
		}
	}
	return merged
}

func isNull(node *yaml.Node) bool {
	return node.Kind == yaml.ScalarNode && node.Tag == "!!null"
}
