package compiled

import (
	"html/template"
	"reflect"
	"strings"
	"text/template/parse"
)

var htmlType, attributeType = reflect.TypeFor[template.HTML](), reflect.TypeFor[template.HTMLAttr]()

// output writes an action, to whose commands the library has added its escapers.
func (s *scope) output(commands []*parse.CommandNode) step {
	var escapers string
	for _, command := range commands[1:] {
		escapers += " " + strings.TrimPrefix(command.String(), "_html_template_")
	}
	v := s.commands(commands[:1])
	written := func(r *run, dot reflect.Value) string { return plain(v(r, dot)) }
	var call text
	if function, is := commands[0].Args[0].(*parse.IdentifierNode); is {
		if call = s.textCall(function.Ident, commands[0].Args[1:]); call != nil {
			written = call
		}
	}
	switch escapers {
	case " htmlescaper":
		if call == nil {
			return content(v)
		}
		fallthrough
	case " attrescaper", " rcdataescaper":
		return func(r *run, dot reflect.Value) { r.escape(written(r, dot)) }
	case " urlfilter urlnormalizer attrescaper", " urlnormalizer attrescaper":
		return func(r *run, dot reflect.Value) { r.escape(address(written(r, dot))) }
	case " htmlnamefilter":
		return func(r *run, dot reflect.Value) {
			attributes := exactly(v(r, dot), attributeType)
			r.out = append(r.out, attributes...)
		}
	}
	return unknownStep
}

// content writes a value between tags, where markup may stand as it is.
func content(v value) step {
	return func(r *run, dot reflect.Value) {
		if written := v(r, dot); written.Type() == htmlType {
			r.out = append(r.out, written.String()...)
		} else {
			r.escape(plain(written))
		}
	}
}

var entities = [256]string{0: "\uFFFD", '"': "&#34;", '&': "&amp;", '\'': "&#39;", '+': "&#43;", '<': "&lt;", '>': "&gt;"}

var isSpecial = func() (special [256]bool) {
	for b, entity := range entities {
		special[b] = entity != ""
	}
	return special
}()

func (r *run) escape(text string) {
	done := 0
	for i := range len(text) {
		if isSpecial[text[i]] {
			r.out = append(append(r.out, text[done:i]...), entities[text[i]]...)
			done = i + 1
		}
	}
	r.out = append(r.out, text[done:]...)
}

// address lets through only those addresses that the library would leave as they are.
func address(text string) string {
	scheme, _, hasScheme := strings.Cut(text, ":")
	if hasScheme && scheme != "https" && scheme != "http" {
		giveUp()
	}
	for _, b := range []byte(text) {
		if letter := b | 0x20; (letter < 'a' || letter > 'z') && (b < '-' || b > ':') && strings.IndexByte("_~#?=&@", b) < 0 {
			giveUp()
		}
	}
	return text
}
