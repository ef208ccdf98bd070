//go:build js && wasm

// Command browser is the engine's entry point in a page. It offers package screen
// to JavaScript as taryfyOpen(name, page), which returns a function from an event
// to a reply, or null if the page's data cannot be read.
package main

import (
	"runtime/debug"
	"syscall/js"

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
	stringify, parse := js.Global().Get("JSON").Get("stringify"), js.Global().Get("JSON").Get("parse")
	var written []byte
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		event, err := screen.ReadEvent(stringify.Invoke(args[0]).String())
		if err != nil {
			return nil
		}
		reply := update(event)
		if reply.Pending {
			return "pending"
		}
		long := reply.TakeLongParts()
		written = reply.AppendJSON(written[:0])
		answer := parse.Invoke(string(written))
		for _, part := range long {
			answer.Get("parts").Set(part[0], part[1])
		}
		return answer
	})
}
