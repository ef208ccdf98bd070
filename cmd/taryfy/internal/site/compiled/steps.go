package compiled

import (
	"reflect"
	"slices"
	"text/template/parse"
)

// step writes a part of a template.
type step func(r *run, dot reflect.Value)

// program is one compiled template.
type program struct {
	body      step
	variables int
}

// deepest stops a template that calls itself without end.
const deepest = 100

// written is the part of a run's output that a template made of a pointer.
type written struct {
	by       *program
	of       any
	from, to int
}

// callOnce copies what the template has lately made of the same pointer, as the rows
// of a page's tables share their few headings.
func (p *program) callOnce(r *run, dot reflect.Value) {
	if dot.Kind() != reflect.Pointer || dot.IsNil() {
		p.call(r, dot)
		return
	}
	data, from := dot.Interface(), len(r.out)
	for i := range r.lately {
		if w := &r.lately[i]; w.by == p && w.of == data && !r.excessive() {
			r.out = append(r.out, r.out[w.from:w.to]...)
			return
		}
	}
	p.call(r, dot)
	r.lately[r.oldest], r.oldest = written{p, data, from, len(r.out)}, (r.oldest+1)%len(r.lately)
}

func (p *program) call(r *run, dot reflect.Value) {
	if r.depth, r.calls = r.depth+1, r.calls+1; r.depth > deepest || r.excessive() {
		giveUp()
	}
	outer := r.first
	r.first = len(r.variables)
	r.variables = slices.Grow(r.variables, p.variables)[:r.first+p.variables]
	r.variables[r.first] = dot
	p.body(r, dot)
	r.variables, r.first = r.variables[:r.first], outer
	r.depth--
}

// compiler compiles a template and those that it calls.
type compiler struct {
	*Set
	made map[string]*program
}

// scope is the compiling of one template.
type scope struct {
	*compiler
	own   *program
	names []string // the variables in sight; each one's index is its place in a run
}

func unknownStep(*run, reflect.Value) { giveUp() }

func (c *compiler) program(name string) *program {
	if c.made[name] == nil {
		p := &program{body: unknownStep, variables: 1}
		c.made[name] = p
		if tree := c.trees[name]; tree != nil {
			p.body = (&scope{c, p, []string{"$"}}).list(tree.Root)
		}
	}
	return c.made[name]
}

func (s *scope) declare(variable *parse.VariableNode) int {
	s.names = append(s.names, variable.Ident[0])
	s.own.variables = max(s.own.variables, len(s.names))
	return len(s.names) - 1
}

// list joins all that is constant between two steps into one text.
func (s *scope) list(list *parse.ListNode) step {
	type part struct {
		before string
		step   step
	}
	var parts []part
	var text []byte
	if list != nil {
		defer func(known int) { s.names = s.names[:known] }(len(s.names))
		for _, node := range list.Nodes {
			next, ahead := s.step(node), run{out: text}
			if constant(node) && ahead.try(func() { next(&ahead, reflect.Value{}) }) {
				text = ahead.out
			} else {
				parts, text = append(parts, part{string(text), next}), nil
			}
		}
	}
	return func(r *run, dot reflect.Value) {
		for i := range parts {
			r.out = append(r.out, parts[i].before...)
			parts[i].step(r, dot)
		}
		r.out = append(r.out, text...)
	}
}

// constant reports whether a node gives the same whatever the data.
func constant(node parse.Node) bool {
	switch node := node.(type) {
	case *parse.TextNode, *parse.StringNode, *parse.NumberNode, *parse.BoolNode, *parse.NilNode, *parse.IdentifierNode:
		return true
	case *parse.ActionNode:
		return constant(node.Pipe)
	case *parse.TemplateNode:
		return node.Pipe == nil || constant(node.Pipe)
	case *parse.PipeNode:
		return node.Decl == nil && !slices.ContainsFunc(node.Cmds, func(command *parse.CommandNode) bool {
			return slices.ContainsFunc(command.Args, func(argument parse.Node) bool { return !constant(argument) })
		})
	}
	return false
}

func (s *scope) step(node parse.Node) step {
	switch node := node.(type) {
	case *parse.TextNode:
		return func(r *run, _ reflect.Value) { r.out = append(r.out, node.Text...) }
	case *parse.ActionNode:
		if node.Pipe.Decl != nil {
			return s.declaration(node.Pipe)
		}
		return s.output(node.Pipe.Cmds)
	case *parse.IfNode:
		return s.branch(&node.BranchNode, false)
	case *parse.WithNode:
		return s.branch(&node.BranchNode, true)
	case *parse.RangeNode:
		return s.loop(node)
	case *parse.TemplateNode:
		called, data := s.program(node.Name), fixed(reflect.Value{})
		if node.Pipe != nil {
			data = s.value(node.Pipe)
		}
		return func(r *run, dot reflect.Value) { called.callOnce(r, data(r, dot)) }
	}
	return unknownStep
}

func (s *scope) declaration(pipe *parse.PipeNode) step {
	if pipe.IsAssign || len(pipe.Decl) > 1 {
		return unknownStep
	}
	value := s.commands(pipe.Cmds)
	at := s.declare(pipe.Decl[0])
	return func(r *run, dot reflect.Value) {
		declared := value(r, dot)
		r.variables[r.first+at] = declared
	}
}

func (s *scope) branch(node *parse.BranchNode, with bool) step {
	test, then, otherwise := s.value(node.Pipe), s.list(node.List), s.list(node.ElseList)
	return func(r *run, dot reflect.Value) {
		switch tested := test(r, dot); {
		case !truth(tested):
			otherwise(r, dot)
		case with:
			then(r, tested)
		default:
			then(r, dot)
		}
	}
}

func (s *scope) loop(node *parse.RangeNode) step {
	if node.Pipe.IsAssign || node.Pipe.Decl != nil && node.ElseList != nil {
		return unknownStep
	}
	over, otherwise, known := s.commands(node.Pipe.Cmds), s.list(node.ElseList), len(s.names)
	var places []int // of the index, if it is asked for, and the element
	for _, variable := range node.Pipe.Decl {
		places = append(places, s.declare(variable))
	}
	body := s.list(node.List)
	s.names = s.names[:known]
	return func(r *run, dot reflect.Value) {
		list := over(r, dot)
		count, element := elements(list, len(places))
		for i := range count {
			each := element(list, i)
			if len(places) > 0 {
				r.variables[r.first+places[len(places)-1]] = each
			}
			if len(places) > 1 {
				r.variables[r.first+places[0]] = reflect.ValueOf(i)
			}
			if body(r, each); r.excessive() {
				giveUp()
			}
			r.keepRoom()
		}
		if count <= 0 {
			otherwise(r, dot)
		}
	}
}

func elements(list reflect.Value, variables int) (int, func(reflect.Value, int) reflect.Value) {
	if list.Type() == intType && variables < 2 {
		return int(list.Int()), func(_ reflect.Value, i int) reflect.Value { return reflect.ValueOf(i) }
	}
	if kind := list.Kind(); kind != reflect.Slice && kind != reflect.Array {
		giveUp()
	}
	return list.Len(), reflect.Value.Index
}
