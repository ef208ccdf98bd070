package screen

import (
	"encoding/json"
	"maps"
	"reflect"
	"testing"
	"unicode/utf8"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
)

func TestReadEvent(t *testing.T) {
	day := civil.Of(2025, 3, 1)
	for text, want := range map[string]Event{
		`{"fields":{},"changed":"","today":"2025-03-01","brief":false}`: {Fields: engine.Fields{}, Today: day},
		`{"today":"2025-03-01","folded":true,"own":7,"brief":true,"changed":"m3","fields":{"m3":"1,5","today":"}"}}`: {
			Fields: engine.Fields{"m3": "1,5", "today": "}"}, Changed: "m3", Today: day, Brief: true, Folded: true,
		},
		`{"fields":{"q":"a\ud83d"},"today":"2025-03-01"}`: {Fields: engine.Fields{"q": "a\ufffd"}, Today: day},
	} {
		if got, err := ReadEvent(text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s reads as %+v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "{}", "<undefined>", `{"today":"2025-03-01`, `{"fields":{"m3":"\`} {
		if got, err := ReadEvent(text); err == nil {
			t.Errorf("%s reads as %+v", text, got)
		}
	}
}

func FuzzExchangeAgreesWithPackageJSON(f *testing.F) {
	f.Add("m3", "12,5")
	f.Add(`","today":"2001-01-01`, "\\\"\b\f\n\r\t\x00\x1f</żółć\u2028💧\\")
	f.Add("", `\u0041`)
	f.Fuzz(func(t *testing.T, name, value string) {
		if !utf8.ValidString(name) || !utf8.ValidString(value) {
			t.Skip("a browser sends no such text")
		}
		fields := map[string]string{name: value, name + "2": ""}
		text, _ := json.Marshal(map[string]any{"fields": fields, "changed": name, "today": "2025-03-01"})
		if event, err := ReadEvent(string(text)); err != nil || event.Changed != name || !maps.Equal(event.Fields, fields) {
			t.Errorf("%s reads as %+v, %v", text, event, err)
		}
		text = (&Reply{Values: fields, Link: fields}).AppendJSON(nil)
		var reply map[string]map[string]string
		if err := json.Unmarshal(text, &reply); err != nil || len(reply) != 6 || !maps.Equal(reply["values"], fields) || !maps.Equal(reply["link"], fields) {
			t.Errorf("%q is written as %s: %v", fields, text, err)
		}
	})
}
