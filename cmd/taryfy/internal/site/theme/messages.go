package theme

import (
	"io/fs"
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/wasm/wire"
	"taryfy/wasm/words"
)

// Messages returns a language's catalogue. A site's own file need hold only the
// messages that it changes.
func Messages(source, lang string) (*words.Catalogue, error) {
	folder, name := Templates(source), "messages/"+lang+".yaml"
	topics, err := fs.Glob(folder.Embedded, "messages/"+lang+"/*.yaml")
	if err != nil {
		return nil, err
	}
	catalogue := &words.Catalogue{Lang: lang, Messages: map[string]string{}}
	for _, topic := range topics {
		embedded, err := fs.ReadFile(folder.Embedded, topic)
		if err != nil {
			return nil, err
		}
		if err := yaml.Unmarshal(embedded, &catalogue.Messages); err != nil {
			return nil, err
		}
	}
	own, _, err := folder.ownText(name)
	if err != nil {
		return nil, err
	}
	return catalogue, override(catalogue.Messages, own, folder.Path(name))
}

// Reworded reports whether a site has its own text for a message.
func Reworded(source, lang, key string) bool {
	own, _, _ := Templates(source).ownText("messages/" + lang + ".yaml")
	var messages map[string]string
	return yaml.Unmarshal([]byte(own), &messages) == nil && messages[key] != ""
}

func override(messages map[string]string, own, file string) error {
	const mostMessages = 10_000 // the decoder compares each key with every other
	if root, fault := syntax.Parse(own); fault == nil && root != nil && len(root.Content) > 2*mostMessages {
		return diag.From(file, diag.Say("site.too-many-messages", "most-messages", mostMessages))
	}
	var nodes map[string]yaml.Node
	if err := yaml.Unmarshal([]byte(own), &nodes); err != nil {
		return located(file, err)
	}
	var problems diag.List
	for key, node := range nodes {
		if _, known := messages[key]; !known || node.Kind != yaml.ScalarNode {
			problems = append(problems, diag.At(diag.Position{File: file, Line: node.Line},
				diag.Say("site.bad-message", "key", key)))
		}
		messages[key] = node.Value
	}
	if problems.Sort(); problems != nil {
		return problems
	}
	return nil
}

// ForBrowser returns the part of a catalogue that the engine needs, ready to ship.
func ForBrowser(catalogue *words.Catalogue) string { return shipped(catalogue, "page.") }

// ForEstimator is ForBrowser without what only the comparison says.
func ForEstimator(catalogue *words.Catalogue) string {
	return shipped(catalogue, "page.", "conclusion.", "curves.", "mark.", "ranking.", "chart.ranking", "flag.choice", "flag.no_match", "flag.seasonal",
		"flag.persons", "flag.change", "flag.remark", "flag.start", "flag.archived", "flag.temporary", "flag.draft")
}

// shipped leaves out the messages whose keys begin with one of some prefixes.
func shipped(catalogue *words.Catalogue, leftOut ...string) string {
	var pairs []string
	for _, key := range slices.Sorted(maps.Keys(catalogue.Messages)) {
		if !slices.ContainsFunc(leftOut, func(prefix string) bool { return strings.HasPrefix(key, prefix) }) {
			pairs = append(pairs, key, catalogue.Messages[key])
		}
	}
	return wire.Messages(pairs)
}
