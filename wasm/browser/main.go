//go:build js && wasm

// Command browser is the engine's entry point in a page. It offers package screen
// to JavaScript as taryfyOpen(name, page), which returns a function from an event
// to a reply, or null if the page's data cannot be read.
package main

import (
	"runtime/debug"
	"syscall/js"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/screen"
)

func main() {
	// The heap is a few megabytes; collecting it less often keeps typing smooth.
	debug.SetGCPercent(400)
	js.Global().Set("taryfyOpen", js.FuncOf(open))
	select {}
}

func open(_ js.Value, args []js.Value) any {
	page := func(key string) string { return args[1].Get(key).String() }
	update, err := screen.Open(args[0].String(), screen.Page{
		Lang: page("lang"), Messages: page("messages"), Home: page("home"), Site: page("site"), Data: page("data"),
	})
	if err != nil {
		return nil
	}
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		today, err := civil.Parse(args[0].Get("today").String())
		if err != nil {
			return nil
		}
		reply := update(screen.Event{
			Fields: fieldsOf(args[0].Get("fields")), Changed: args[0].Get("changed").String(), Today: today,
			Brief: args[0].Get("brief").Truthy(), Folded: args[0].Get("folded").Truthy(),
		})
		if reply.Pending {
			return "pending"
		}
		return js.Global().Get("JSON").Call("parse", asJSON(&reply))
	})
}

func fieldsOf(record js.Value) engine.Fields {
	names, fields := js.Global().Get("Object").Call("keys", record), engine.Fields{}
	for i := range names.Length() {
		name := names.Index(i).String()
		fields[name] = record.Get(name).String()
	}
	return fields
}

// asJSON lets a reply cross to JavaScript in one call, and not in two for each text.
func asJSON(reply *screen.Reply) string {
	out := make([]byte, 0, 4096)
	for _, part := range [...]struct {
		name  string
		texts map[string]string
	}{{"values", reply.Values}, {"errors", reply.Errors}, {"parts", reply.Parts}, {"hidden", reply.Hidden}, {"address", reply.Address}, {"link", reply.Link}} {
		out = append(quote(append(out, ','), part.name), ":{"...)
		comma := ""
		for name, text := range part.texts {
			out, comma = quote(append(quote(append(out, comma...), name), ':'), text), ","
		}
		out = append(out, '}')
	}
	out[0] = '{'
	return string(append(out, '}'))
}

func quote(out []byte, text string) []byte {
	const hex = "0123456789abcdef"
	out = append(out, '"')
	for _, b := range []byte(text) {
		if b < ' ' || b == '"' || b == '\\' {
			out = append(out, '\\', 'u', '0', '0', hex[b>>4], hex[b&15])
		} else {
			out = append(out, b)
		}
	}
	return append(out, '"')
}
