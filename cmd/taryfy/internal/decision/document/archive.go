package document

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strconv"
	"strings"

	"golang.org/x/net/html/charset"

	"taryfy/cmd/taryfy/internal/diag"
)

var errArchive = diag.Say("document.is-an-archive")

// archive is an office file: a ZIP of XML parts.
type archive struct {
	*builder
	members  map[string]*zip.File
	elements int
}

// readArchive trusts the sizes that the archive declares, as archive/zip refuses a
// member that outgrows its own.
func readArchive(b *builder, data []byte) error {
	zipped, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(err)
	}
	a := &archive{builder: b, members: map[string]*zip.File{}}
	var unpacked uint64
	for _, member := range zipped.File {
		if unpacked += min(member.UncompressedSize64, MaxUnpackedBytes+1); unpacked > MaxUnpackedBytes {
			return errUnpacked
		}
		a.members[strings.ToLower(strings.ReplaceAll(member.Name, `\`, "/"))] = member
	}
	switch {
	case a.members["word/document.xml"] != nil:
		readDOCX(a, "word/document.xml")
	case a.members["word/document2.xml"] != nil: // as Word for the web names it
		readDOCX(a, "word/document2.xml")
	case a.members["xl/workbook.xml"] != nil:
		readXLSX(a)
	case a.members["xl/workbook.bin"] != nil, a.members["encrypted-package"] != nil, a.part("meta-inf/manifest.xml").find("encryption-data") != nil:
		return errResave
	case a.members["content.xml"] != nil:
		readOpenDocument(a)
	default:
		return errArchive
	}
	return nil
}

// part returns a member's root element, or nil if it is absent or cannot be read.
func (a *archive) part(name string) *node {
	member := a.members[strings.ToLower(name)]
	if member == nil || a.err != nil {
		return nil
	}
	source, err := member.Open()
	if err != nil {
		a.fail(damaged(err))
		return nil
	}
	defer source.Close()
	root, err := a.parse(source)
	a.fail(err)
	return root
}

// links returns the names of the parts that a part refers to, by their ids.
func (a *archive) links(name string) map[string]string {
	targets := map[string]string{}
	for _, link := range a.part(path.Dir(name) + "/_rels/" + path.Base(name) + ".rels").all("Relationship") {
		target, absolute := strings.CutPrefix(link.attr("Target"), "/")
		if !absolute {
			target = path.Join(path.Dir(name), target)
		}
		targets[link.attr("Id")] = target
	}
	return targets
}

// node is an XML element, or with no name a text. Its methods take nil for an
// element that is absent, and know names without their namespaces.
type node struct {
	name     string
	text     string
	attrs    []xml.Attr
	children []*node
}

func (a *archive) parse(source io.Reader) (*node, error) {
	decoder := xml.NewDecoder(source)
	decoder.CharsetReader = charset.NewReaderLabel
	open := []*node{{}}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return open[0].find(""), nil
		} else if err != nil {
			return nil, damaged(err)
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			n := &node{name: token.Name.Local, attrs: token.Attr}
			parent.children, open = append(parent.children, n), append(open, n)
			a.elements += 1 + len(token.Attr)/8
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if last := len(parent.children) - 1; last >= 0 && parent.children[last].name == "" {
				a.elements++ // a comment parted it from the text before
			}
			parent.children = append(parent.children, &node{text: string(token)})
		}
		switch {
		case len(open) > MaxNesting:
			return nil, errNesting
		case a.elements > MaxElements:
			return nil, errElements
		case a.elements%1024 == 0 && a.ctx.Err() != nil:
			return nil, a.ctx.Err()
		}
	}
}

func (n *node) kids() []*node {
	if n == nil {
		return nil
	}
	return n.children
}

// child follows a path of names down from the node.
func (n *node) child(name string, more ...string) *node {
	for _, c := range n.kids() {
		if c.name == name && len(more) == 0 {
			return c
		} else if c.name == name {
			return c.child(more[0], more[1:]...)
		}
	}
	return nil
}

func (n *node) all(name string) (found []*node) {
	for _, c := range n.kids() {
		if c.name == name {
			found = append(found, c)
		}
	}
	return found
}

// find returns the first element of a name at any depth; of any name, if that is empty.
func (n *node) find(name string) *node {
	for _, c := range n.kids() {
		if c.name != "" && (name == "" || c.name == name) {
			return c
		} else if found := c.find(name); found != nil {
			return found
		}
	}
	return nil
}

func (n *node) attr(name string) string {
	if n != nil {
		for _, a := range n.attrs {
			if a.Name.Local == name {
				return a.Value
			}
		}
	}
	return ""
}

// number returns an attribute that counts something, or the fallback if it is no count.
func (n *node) number(name string, fallback int) int {
	if value, err := strconv.ParseInt(n.attr(name), 10, 32); err == nil && value >= 0 {
		return int(value)
	}
	return fallback
}

// content returns the text directly in the node.
func (n *node) content() string {
	var text strings.Builder
	for _, c := range n.kids() {
		text.WriteString(c.text)
	}
	return text.String()
}

// isOn reads one of Office's switches, which is on if it is there and does not say otherwise.
func (n *node) isOn() bool {
	value := n.attr("val")
	return n != nil && value != "0" && value != "false" && value != "off"
}

func isTrue(value string) bool { return value == "1" || value == "true" }
