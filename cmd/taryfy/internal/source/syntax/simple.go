package syntax

import (
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// The library takes over half the time of loading a site, so the YAML that most files keep
// to is parsed here: lower-case keys, lists, and values that end on their own line. At
// anything else, every fault included, this parser gives up and the library decides.
// FuzzSimple holds the two to the same tree.

const longestSimpleLine = 4096

// simple is a parser's place in a text.
type simple struct {
	rest   string // the lines after this one
	line   string // without its end; "" after the last
	number int
	at     int // in line
	depth  int
	failed bool

	room    *Room
	pending []*yaml.Node // the children of the collections that are open
}

// parseSimple returns nil if the text is not simple.
func parseSimple(text string, room *Room) *yaml.Node {
	if !isOrdinary(text) {
		return nil
	}
	p := &simple{rest: text, room: room, pending: make([]*yaml.Node, 0, 64)}
	if p.nextLine(); p.line == "" || p.at > 0 {
		return nil
	}
	if root := p.mapping(); !p.failed && p.line == "" {
		return root
	}
	return nil
}

// isOrdinary refuses tabs, and the characters that YAML forbids or takes for a line's end.
func isOrdinary(text string) bool {
	for _, r := range text {
		if (r < ' ' || r > '~') && r != '\n' && (r < '\u00a0' || r == '\u2028' || r == '\u2029' || r >= '\ufeff') {
			return false
		}
	}
	return true
}

// nextLine moves to the first character of the next line that is not blank or a comment.
func (p *simple) nextLine() {
	for p.rest != "" {
		p.line, p.rest, _ = strings.Cut(p.rest, "\n")
		p.number, p.at = p.number+1, 0
		if p.skipSpaces(); p.peek() != 0 && p.peek() != '#' {
			p.failed = p.failed || len(p.line) > longestSimpleLine
			return
		}
	}
	p.line, p.at = "", 0
}

// peek returns 0 at the line's end.
func (p *simple) peek() byte {
	if p.at < len(p.line) {
		return p.line[p.at]
	}
	return 0
}

func (p *simple) skipSpaces() {
	for p.peek() == ' ' {
		p.at++
	}
}

// atLineEnd reports whether nothing but spaces and a comment is left.
func (p *simple) atLineEnd() bool {
	p.skipSpaces()
	return p.peek() == 0 || p.peek() == '#' && p.line[p.at-1] == ' '
}

func (p *simple) atDash() bool { return strings.HasPrefix(p.line[p.at:], "- ") }

// keyLength returns 0 unless a key and its colon begin here.
func (p *simple) keyLength() int {
	const longestKey = 100
	text, n := p.line[p.at:], 0
	for n < len(text) && (text[n] >= 'a' && text[n] <= 'z' || n > 0 && (text[n] == '_' || isDigit(text[n]))) {
		n++
	}
	if n > longestKey || text[:n] == "null" || text[n:] != ":" && !strings.HasPrefix(text[n:], ": ") {
		return 0
	}
	return n
}

func (p *simple) node(kind yaml.Kind) *yaml.Node {
	node := p.room.next()
	*node = yaml.Node{Kind: kind, Line: p.number, Column: utf8.RuneCountInString(p.line[:p.at]) + 1}
	return node
}

// collect gives a node the children that add makes, for as long as it reports more.
func (p *simple) collect(node *yaml.Node, add func() (more bool)) *yaml.Node {
	first := len(p.pending)
	if p.depth++; p.depth > maxDepth {
		p.failed = true
	}
	for more := true; more && !p.failed; {
		more = add()
	}
	p.depth--
	node.Content, p.pending = append([]*yaml.Node(nil), p.pending[first:]...), p.pending[:first]
	return node
}

func (p *simple) push(node *yaml.Node) { p.pending = append(p.pending, node) }

func (p *simple) key() {
	key, length := p.node(yaml.ScalarNode), p.keyLength()
	if length == 0 {
		p.failed = true
		return
	}
	key.Value, p.at = p.line[p.at:p.at+length], p.at+length+len(":")
	p.push(key)
}

func (p *simple) mapping() *yaml.Node {
	indent := p.at
	return p.collect(p.node(yaml.MappingNode), func() bool {
		if p.key(); p.failed {
			return false
		}
		if !p.atLineEnd() {
			p.push(p.valueOfLine())
		} else if p.nextLine(); p.at >= indent && p.atDash() {
			p.push(p.sequence())
		} else if p.at > indent {
			p.push(p.mapping())
		} else {
			p.failed = true
		}
		p.failed = p.failed || p.at > indent
		return p.line != "" && p.at == indent
	})
}

func (p *simple) sequence() *yaml.Node {
	indent := p.at
	return p.collect(p.node(yaml.SequenceNode), func() bool {
		p.at++
		if p.skipSpaces(); p.keyLength() > 0 {
			p.push(p.mapping())
		} else {
			p.push(p.valueOfLine())
		}
		p.failed = p.failed || p.at > indent
		return p.at == indent && p.atDash()
	})
}

func (p *simple) valueOfLine() *yaml.Node {
	value := p.value(false)
	p.failed = p.failed || !p.atLineEnd()
	p.nextLine()
	return value
}

func (p *simple) value(inFlow bool) *yaml.Node {
	switch c := p.peek(); {
	case c == '[':
		return p.flow(yaml.SequenceNode, ']')
	case c == '{':
		return p.flow(yaml.MappingNode, '}')
	case c == '"':
		return p.quoted()
	case c < utf8.RuneSelf && !isDigit(c) && (c|' ' < 'a' || c|' ' > 'z'):
		p.failed = true
		return nil
	}
	node, from := p.node(yaml.ScalarNode), p.at
	for ; p.at < len(p.line); p.at++ {
		c := p.line[p.at]
		if c == '#' && p.line[p.at-1] == ' ' || c == ':' && (p.at+1 == len(p.line) || p.line[p.at+1] == ' ') || inFlow && endsPlainInFlow(c) {
			break
		}
	}
	node.Value = strings.TrimRight(p.line[from:p.at], " ")
	p.failed = p.failed || strings.EqualFold(node.Value, "null")
	return node
}

func endsPlainInFlow(c byte) bool {
	return c == ',' || c == '[' || c == ']' || c == '{' || c == '}' || c == '?' || c == ':'
}

func (p *simple) quoted() *yaml.Node {
	node := p.node(yaml.ScalarNode)
	text, _, closed := strings.Cut(p.line[p.at+1:], `"`)
	if !closed || strings.Contains(text, `\`) {
		p.failed = true
		return nil
	}
	node.Style, node.Value, p.at = yaml.DoubleQuotedStyle, text, p.at+len(text)+len(`""`)
	return node
}

func (p *simple) flow(kind yaml.Kind, closing byte) *yaml.Node {
	node := p.node(kind)
	node.Style = yaml.FlowStyle
	p.collect(node, func() bool {
		p.at++ // past the bracket or the comma
		if p.skipSpaces(); kind == yaml.MappingNode {
			p.key()
			p.skipSpaces()
		}
		p.push(p.value(true))
		p.skipSpaces()
		return p.peek() == ','
	})
	if p.peek() == closing {
		p.at++
	} else {
		p.failed = true
	}
	return node
}
