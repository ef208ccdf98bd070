package compiled

import (
	"reflect"
	"slices"
	"sync/atomic"
	"text/template/parse"
)

// value works out an expression.
type value func(r *run, dot reflect.Value) reflect.Value

var stringType, intType = reflect.TypeFor[string](), reflect.TypeFor[int]()

func fixed(v reflect.Value) value { return func(*run, reflect.Value) reflect.Value { return v } }

func unknownValue(*run, reflect.Value) reflect.Value {
	giveUp()
	return reflect.Value{}
}

// folded works out a constant expression now.
func folded(v value, node parse.Node) value {
	if r := new(run); constant(node) {
		r.try(func() { v = fixed(v(r, reflect.Value{})) })
	}
	return v
}

// commands knows pipelines of one command.
func (s *scope) commands(commands []*parse.CommandNode) value {
	if len(commands) != 1 {
		return unknownValue
	}
	switch first, rest := commands[0].Args[0], commands[0].Args[1:]; first := first.(type) {
	case *parse.IdentifierNode:
		return s.call(first.Ident, rest)
	case *parse.FieldNode:
		return s.fields(nil, first.Ident, rest)
	case *parse.VariableNode:
		return s.fields(s.variable(first.Ident[0]), first.Ident[1:], rest)
	default:
		if len(rest) > 0 {
			return unknownValue
		}
		return s.value(first)
	}
}

func (s *scope) value(node parse.Node) value {
	switch node := node.(type) {
	case *parse.DotNode:
		return func(_ *run, dot reflect.Value) reflect.Value { return dot }
	case *parse.StringNode:
		return fixed(reflect.ValueOf(node.Text))
	case *parse.BoolNode:
		return fixed(reflect.ValueOf(node.True))
	case *parse.NumberNode:
		if node.Text == itoa(int(node.Int64)) {
			return fixed(reflect.ValueOf(int(node.Int64)))
		}
	case *parse.PipeNode:
		if node.Decl == nil {
			return folded(s.commands(node.Cmds), node)
		}
	case *parse.IdentifierNode, *parse.FieldNode, *parse.VariableNode:
		return s.commands([]*parse.CommandNode{{Args: []parse.Node{node}}})
	}
	return unknownValue
}

func (s *scope) values(nodes []parse.Node) (values []value) {
	for _, node := range nodes {
		values = append(values, s.value(node))
	}
	return values
}

func (s *scope) variable(name string) value {
	for at, known := range slices.Backward(s.names) {
		if known == name {
			return func(r *run, _ reflect.Value) reflect.Value { return r.variables[r.first+at] }
		}
	}
	return unknownValue
}

// fields follows a chain such as .Tariff.Decision.URL, whose last name may take
// arguments. It starts from a value, or with none from the dot.
func (s *scope) fields(from value, names []string, arguments []parse.Node) value {
	if len(names) == 0 {
		if len(arguments) > 0 {
			return unknownValue
		}
		return from
	}
	last := len(names) - 1
	owner, given := s.fields(from, names[:last], nil), s.values(arguments)
	var latest atomic.Pointer[member] // a place in a template nearly always meets one type
	return func(r *run, dot reflect.Value) reflect.Value {
		of := dot
		if owner != nil {
			of = owner(r, dot)
		}
		of = reflect.Indirect(of)
		m := latest.Load()
		if m == nil || m.owner != of.Type() || m.addressable != of.CanAddr() {
			m = findMember(of, names[last])
			latest.Store(m)
		}
		switch {
		case m.method.IsValid() && m.addressable:
			return invoke(r, dot, m.method, given, of.Addr())
		case m.method.IsValid():
			return invoke(r, dot, m.method, given, of)
		case given != nil:
			giveUp()
		case len(m.field) == 1:
			return of.Field(m.field[0])
		case m.field != nil:
			return of.FieldByIndex(m.field)
		}
		if found := of.MapIndex(m.key); found.IsValid() {
			return found
		}
		return reflect.Zero(stringType)
	}
}

// member is what a name means in a type: a method, a field or a map's key.
type member struct {
	owner       reflect.Type
	addressable bool
	method, key reflect.Value
	field       []int
}

func findMember(of reflect.Value, name string) *member {
	m := &member{owner: of.Type(), addressable: of.CanAddr()}
	receiver := m.owner
	if m.addressable {
		receiver = reflect.PointerTo(receiver)
	}
	if method, found := receiver.MethodByName(name); found {
		m.method = method.Func
	} else if m.owner == reflect.TypeFor[map[string]string]() {
		m.key = reflect.ValueOf(name)
	} else if field, found := m.owner.FieldByName(name); found && field.IsExported() {
		m.field = field.Index
	}
	if !m.method.IsValid() && !m.key.IsValid() && m.field == nil {
		giveUp()
	}
	return m
}

// invoke calls a function, or with a receiver a method.
func invoke(r *run, dot, function reflect.Value, arguments []value, receiver ...reflect.Value) reflect.Value {
	given := append(make([]reflect.Value, 0, 4), receiver...)
	for _, argument := range arguments {
		given = append(given, argument(r, dot))
	}
	results := function.Call(given)
	if len(results) > 1 && !results[1].IsNil() {
		giveUp()
	}
	return results[0]
}

func truth(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.String, reflect.Slice, reflect.Array, reflect.Map:
		return v.Len() > 0
	case reflect.Bool, reflect.Int, reflect.Int32, reflect.Pointer:
		return !v.IsZero()
	case reflect.Struct:
	default:
		giveUp()
	}
	return true
}
