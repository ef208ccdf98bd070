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

// special is 1 for each byte that has an entity.
var special = func() (marks [256]byte) {
	for b, entity := range entities {
		if entity != "" {
			marks[b] = 1
		}
	}
	return marks
}()

func (r *run) escape(text string) {
	for {
		plain := plainLength(text)
		if r.out = append(r.out, text[:plain]...); plain == len(text) {
			return
		}
		r.out, text = append(r.out, entities[text[plain]]...), text[plain+1:]
	}
}

// plainLength counts the bytes before the first special one, eight at a time while it can.
func plainLength(text string) int {
	t := text
	for len(t) >= 8 && special[t[0]]|special[t[1]]|special[t[2]]|special[t[3]]|special[t[4]]|special[t[5]]|special[t[6]]|special[t[7]] == 0 {
		t = t[8:]
	}
	for t != "" && special[t[0]] == 0 {
		t = t[1:]
	}
	return len(text) - len(t)
}

// inAddress marks the bytes that the library leaves as they are in an address.
var inAddress = func() (marks [256]bool) {
	for b := range marks {
		letter := b | 0x20
		marks[b] = letter >= 'a' && letter <= 'z' || b >= '-' && b <= ':' || strings.IndexByte("_~#?=&@", byte(b)) >= 0
	}
	return marks
}()

// address lets through only those addresses that the library would leave as they are.
func address(text string) string {
	scheme, _, hasScheme := strings.Cut(text, ":")
	if hasScheme && scheme != "https" && scheme != "http" {
		giveUp()
	}
	for i := range len(text) {
		if !inAddress[text[i]] {
			giveUp()
		}
	}
	return text
}
