package editor

import (
	"net/url"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/encoding"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/store"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

const conditionsFolder = "content/tariffs"

// prose is a tariff's conditions in one language.
type prose struct {
	Lang, Text, Version string
	OnDisk              *string // what the file has been given meanwhile
	Problems            diag.List
	change              store.Change
}

// conditions edits the text under a tariff's prices.
func (s *server) conditions(v *visit, e entry) error {
	form, err := v.values()
	if err != nil {
		return err
	}
	var texts []prose
	unsaved, sound := map[string][]byte{}, true
	for _, lang := range []string{"pl", "en"} {
		text, err := s.proseOf(e.ID, lang, form)
		if err != nil {
			return err
		}
		texts, unsaved[text.change.Name] = append(texts, text), text.change.After
	}
	survey := s.survey(unsaved)
	for i, text := range texts {
		texts[i].Problems = s.problemsOf(survey, text.change.Name)
		sound = sound && text.OnDisk == nil && texts[i].Problems.Errors() == 0
	}
	if store.Version(texts[0].change.After) == texts[0].Version && store.Version(texts[1].change.After) == texts[1].Version {
		v.forget()
	}
	if v.action != "save" || !sound {
		return v.show("conditions", struct {
			entry
			Texts []prose
		}{e, texts})
	}
	undo, err := s.site.Commit(texts[0].change, texts[1].change)
	if err != nil {
		return err
	}
	v.forget()
	return v.done(e.Address, "saved", undo)
}

func (s *server) proseOf(id, lang string, form url.Values) (p prose, err error) {
	name := path.Join(conditionsFolder, id+strings.TrimSuffix("."+lang, ".pl")+".md")
	existing := s.companions(id)
	if at := slices.IndexFunc(existing, func(n string) bool { return strings.HasSuffix(strings.ToLower(n), ".en.md") == (lang == "en") }); at >= 0 {
		name = existing[at]
	}
	before, err := s.site.Read(name)
	if err != nil {
		return p, err
	}
	saved, enc, err := textfile.DecodeExactly(name, before)
	if err != nil {
		return p, err
	}
	p = prose{Lang: lang, Text: strings.ReplaceAll(saved, "\r\n", "\n"), Version: store.Version(before), change: store.Change{Name: name, Before: before, After: before}}
	typed := strings.ReplaceAll(form.Get(lang), "\r\n", "\n")
	if !form.Has(lang) || typed == p.Text {
		return p, nil
	}
	if form.Get(lang+"-version") != p.Version {
		p.OnDisk = new(p.Text)
	}
	if p.Text, p.change.After = typed, nil; strings.TrimSpace(typed) != "" {
		p.change.After = asSaved(typed, saved, enc)
	}
	return p, nil
}

// asSaved gives a text the line ends and, if it can, the encoding of its earlier self.
func asSaved(text, earlier string, enc encoding.Encoding) []byte {
	if strings.Contains(earlier, "\r\n") {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if enc != nil {
		data, err := enc.NewEncoder().Bytes([]byte(text))
		if again, _, _ := textfile.DecodeExactly("", data); err == nil && again == text {
			return data
		}
	}
	return []byte(text)
}
