package edit

import (
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
)

func below(steps []string, step any) []string { return append(slices.Clip(steps), format.Path(step)) }

// sync turns the value at a path, which the file has, from old into wanted by the
// smallest changes.
func (f *File) sync(steps []string, key *format.Key, old, wanted any) {
	if same(old, wanted, key) {
		return
	}
	node := f.peek(steps)
	oldValues, _ := old.(map[string]any)
	values, _ := wanted.(map[string]any)
	oldItems, _ := old.([]any)
	items, _ := wanted.([]any)
	switch {
	case f.root == nil:
		f.begin(wanted)
	case node == nil:
	case node.Kind == yaml.MappingNode && (len(values) > 0 && (old == nil || oldValues != nil) || len(steps) == 0):
		f.syncKeys(steps, key, oldValues, values)
	case node.Kind == yaml.SequenceNode && len(items) > 0 && len(oldItems) > 0 && len(node.Content) == len(oldItems) && len(syntax.Numbers(node)) == len(oldItems):
		f.syncItems(steps, key, oldItems, items)
	default:
		f.replace(steps, key, wanted)
	}
}

// syncKeys adds before it removes, as a mapping cannot be empty meanwhile.
func (f *File) syncKeys(steps []string, key *format.Key, old, wanted map[string]any) {
	for _, name := range inOrder(wanted, key) {
		if path := below(steps, name); old[name] != nil || f.peek(path) != nil {
			f.sync(path, keyBelow(key, name), old[name], wanted[name])
		} else {
			f.addKey(steps, key, name, wanted[name])
		}
	}
	for _, name := range inOrder(old, key) {
		for wanted[name] == nil && f.err == nil && f.peek(below(steps, name)) != nil { // it may be repeated, or merged too
			f.remove(below(steps, name))
		}
	}
}

func (f *File) syncItems(steps []string, key *format.Key, old, wanted []any) {
	first := 0
	for first < min(len(old), len(wanted)) && same(old[first], wanted[first], key) {
		first++
	}
	for len(old) > first && len(wanted) > first && same(old[len(old)-1], wanted[len(wanted)-1], key) {
		old, wanted = old[:len(old)-1], wanted[:len(wanted)-1]
	}
	for i := first; i < len(wanted); i++ {
		if i < len(old) {
			f.sync(below(steps, i), key, old[i], wanted[i])
		} else {
			f.addItem(steps, key, i, wanted[i])
		}
	}
	for range len(old) - len(wanted) {
		f.remove(below(steps, len(wanted)))
	}
}

// begin writes an empty file's first keys, below its comments.
func (f *File) begin(value any) {
	lead := ""
	if f.clean != "" && !strings.HasSuffix(f.clean, "\n") {
		lead = "\n"
	}
	f.splice(len(f.clean), len(f.clean), lead+block(value, f.top, "")+"\n")
}

func (f *File) replace(steps []string, key *format.Key, value any) {
	s := f.own(steps, true)
	switch {
	case s == nil:
	case s.key == nil && isFlow(s.parent):
		f.splice(s.from, s.to, inline(value, key, true))
	case s.key == nil:
		f.splice(s.from, s.to, "- "+block(value, key, f.indent(s.from)+"  "))
	case !isEmpty(s.value) && !isBlock(s.value) && (isFlow(s.parent) || !takesLines(value, key)):
		f.splice(f.start(s.value), s.to, inline(value, key, isFlow(s.parent)))
	case isFlow(s.parent):
		f.splice(f.end(s.key), s.to, ": "+inline(value, key, true))
	default:
		f.splice(f.end(s.key), s.to, afterKey(value, key, f.indent(s.from)))
	}
}

// addKey puts a key after the one that the format has nearest before it.
func (f *File) addKey(steps []string, key *format.Key, name string, value any) {
	s := f.own(steps, false)
	if s == nil {
		return
	}
	all, index, nearest := f.entries(s.value), 0, -1
	for i, e := range all {
		if r := rank(key, syntax.KeyName(e.key)); r <= rank(key, name) && r > nearest {
			index, nearest = i+1, r
		}
	}
	written := scalar(name, strange, true)
	if isFlow(s.value) {
		written += ": " + inline(value, keyBelow(key, name), true)
	} else {
		written += afterKey(value, keyBelow(key, name), f.indent(all[0].from))
	}
	f.insert(s.value, all, index, written)
}

// addItem writes an item on one line if its neighbour is.
func (f *File) addItem(steps []string, key *format.Key, index int, value any) {
	s := f.own(steps, false)
	if s == nil {
		return
	}
	all := f.entries(s.value)
	switch {
	case isFlow(s.value):
		f.insert(s.value, all, index, inline(value, key, true))
	case isFlow(all[max(index-1, 0)].value):
		f.insert(s.value, all, index, "- "+inline(value, key, false))
	default:
		f.insert(s.value, all, index, "- "+block(value, key, f.indent(all[0].from)+"  "))
	}
}

func (f *File) insert(parent *yaml.Node, all []entry, index int, written string) {
	var at int
	switch {
	case len(all) == 0:
		at = f.content(parent) + 1
	case isFlow(parent) && index > 0:
		at, written = all[index-1].to, ", "+written
	case isFlow(parent):
		at, written = all[0].from, written+", "
	case index > 0:
		at, written = f.endOfLine(all[index-1].to), "\n"+f.indent(all[0].from)+written
	case f.beginsLine(all[0].from):
		at, written = f.aboveTodos(all, 0), f.indent(all[0].from)+written+"\n"
	default: // after a dash
		at, written = all[0].from, written+"\n"+f.indent(all[0].from)
	}
	f.splice(at, at, written)
}

func (f *File) remove(steps []string) {
	s := f.own(steps, true)
	if s == nil {
		return
	}
	from, to, kept := s.from, s.to, ""
	next := f.skip(to, ",")
	switch uncommented := !strings.Contains(f.clean[to:next], "#"); {
	case isFlow(s.parent) && s.index > 0 && s.index == len(s.siblings)-1 && !strings.Contains(f.clean[s.siblings[s.index-1].to:from], "#"):
		from = s.siblings[s.index-1].to
	case isFlow(s.parent) && uncommented:
		to = next
	case isFlow(s.parent):
		if comma := f.skip(to, ""); f.at(comma) == ',' {
			to, kept = comma+1, f.clean[to:comma]
		}
	case f.beginsLine(from):
		from, to = f.aboveTodos(s.siblings, s.index), min(f.endOfLine(to)+1, len(f.clean))
		kept = syntax.TodoLine.ReplaceAllString(f.clean[from:f.startOfLine(s.from)], "")
	case uncommented: // the next key moves up to the dash
		to = next
	default:
		from, to = len(strings.TrimRight(f.clean[:from], " ")), f.endOfLine(to)
	}
	f.splice(from, to, kept)
}

// paths lists every key and item with where it begins, in the file's order.
func (f *File) paths(node *yaml.Node, path string, visit func(path string, e entry)) {
	for i, e := range f.entries(node) {
		step := strconv.Itoa(i)
		if e.key != nil {
			step = syntax.KeyName(e.key)
		}
		visit(format.Path(path, step), e)
		f.paths(e.value, format.Path(path, step), visit)
	}
}
