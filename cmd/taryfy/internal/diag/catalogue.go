package diag

import (
	"fmt"
	"strconv"
	"strings"
	"sync"

	"taryfy/templates"
	"taryfy/wasm/words"
)

// Say words a message of templates/messages/LANG/program in both languages. Its
// arguments are names and values in turn; a Text, or an error, follows the language.
func Say(key string, args ...any) Text {
	en, pl := make([]string, len(args)), make([]string, len(args))
	for i, arg := range args {
		if err, ok := arg.(error); ok {
			text := TextOf(err)
			en[i], pl[i] = text.EN, text.PL
		} else {
			en[i] = fmt.Sprint(arg)
			pl[i] = en[i]
		}
	}
	topic, _, _ := strings.Cut(key, ".")
	return Text{catalogue("en", topic).Say(key, en...), catalogue("pl", topic).Say(key, pl...)}
}

var catalogues sync.Map

// catalogue loads a topic on first use. Every command needs one to start, so they keep
// to a message a line, which is read many times faster than YAML at large.
func catalogue(lang, topic string) *words.Catalogue {
	name := "messages/" + lang + "/program/" + topic + ".yaml"
	if known, found := catalogues.Load(name); found {
		return known.(*words.Catalogue)
	}
	loaded := &words.Catalogue{Lang: lang, Messages: map[string]string{}}
	text, _ := templates.Files.ReadFile(name) // with none, the messages show as missing
	for line := range strings.Lines(string(text)) {
		if key, message, found := strings.Cut(strings.TrimSpace(line), ": "); found && key[0] != '#' {
			if unquoted, err := strconv.Unquote(message); err == nil {
				message = unquoted
			}
			loaded.Messages[key] = message
		}
	}
	catalogues.Store(name, loaded)
	return loaded
}
