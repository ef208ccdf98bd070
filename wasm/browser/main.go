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
		return map[string]any{
			"values": object(reply.Values), "errors": object(reply.Errors), "parts": object(reply.Parts),
			"hidden": object(reply.Hidden), "address": object(reply.Address), "link": object(reply.Link),
		}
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

func object(texts map[string]string) map[string]any {
	values := make(map[string]any, len(texts))
	for name, text := range texts {
		values[name] = text
	}
	return values
}
