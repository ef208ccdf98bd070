package compiled

import (
	"reflect"
	"strconv"
	"text/template/parse"
)

// text works out an expression that is a string, without the cost of a reflect.Value.
type text func(r *run, dot reflect.Value) string

var itoa = strconv.Itoa

func (s *scope) call(name string, arguments []parse.Node) value {
	if call := s.textCall(name, arguments); call != nil {
		return func(r *run, dot reflect.Value) reflect.Value { return reflect.ValueOf(call(r, dot)) }
	}
	given := s.values(arguments)
	switch own := reflect.ValueOf(s.functions[name]); {
	case own.IsValid():
		return func(r *run, dot reflect.Value) reflect.Value { return invoke(r, dot, own, given) }
	case (name == "and" || name == "or") && len(given) > 0:
		return shortCircuit(given, name == "or")
	case name == "not" && len(given) == 1:
		return func(r *run, dot reflect.Value) reflect.Value { return reflect.ValueOf(!truth(given[0](r, dot))) }
	case (name == "eq" || name == "ne") && len(given) == 2:
		return func(r *run, dot reflect.Value) reflect.Value {
			return reflect.ValueOf(equal(given[0](r, dot), given[1](r, dot)) == (name == "eq"))
		}
	}
	return unknownValue
}

// shortCircuit gives the first operand whose truth decides, or the last.
func shortCircuit(operands []value, decides bool) value {
	return func(r *run, dot reflect.Value) (v reflect.Value) {
		for _, operand := range operands {
			if v = operand(r, dot); truth(v) == decides {
				break
			}
		}
		return v
	}
}

func equal(a, b reflect.Value) bool {
	if a.Kind() == reflect.String && b.Kind() == reflect.String {
		return a.String() == b.String()
	}
	return a.Int() == b.Int()
}

// textCall calls a function from strings to a string. It is nil for any other.
func (s *scope) textCall(name string, arguments []parse.Node) text {
	switch function := s.functions[name].(type) {
	case func(string) string:
		if len(arguments) == 1 {
			argument := s.text(arguments[0])
			return func(r *run, dot reflect.Value) string { return function(argument(r, dot)) }
		}
	case func(string, ...string) string:
		var given []text
		for _, argument := range arguments {
			given = append(given, s.text(argument))
		}
		return func(r *run, dot reflect.Value) string {
			first := len(r.arguments)
			for _, argument := range given {
				next := argument(r, dot)
				r.arguments = append(r.arguments, next)
			}
			all := r.arguments[first:]
			r.arguments = r.arguments[:first]
			return function(all[0], all[1:]...)
		}
	case nil:
		if name == "print" {
			return printed(s.values(arguments))
		}
	}
	return nil
}

func (s *scope) text(node parse.Node) text {
	if literal, is := node.(*parse.StringNode); is {
		return func(*run, reflect.Value) string { return literal.Text }
	}
	v := s.value(node)
	return func(r *run, dot reflect.Value) string { return exactly(v(r, dot), stringType) }
}

// exactly returns a string of one type: the library treats others differently.
func exactly(v reflect.Value, wanted reflect.Type) string {
	if v.Type() != wanted {
		giveUp()
	}
	return v.String()
}

func printed(operands []value) text {
	return func(r *run, dot reflect.Value) (joined string) {
		afterNumber := false
		for _, operand := range operands {
			v := operand(r, dot)
			number := v.Type() == intType
			if number && afterNumber {
				joined += " "
			}
			joined, afterNumber = joined+plain(v), number
		}
		return joined
	}
}

// plain returns a string or a whole number as text.
func plain(v reflect.Value) string {
	if v.Kind() == reflect.Int && v.Type() == intType {
		return itoa(int(v.Int()))
	}
	return exactly(v, stringType)
}
