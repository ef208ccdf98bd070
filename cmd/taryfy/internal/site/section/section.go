// Package section turns a site's figures into what its templates lay out: rows,
// cells and sentences, with no HTML but that of charts and of what the browser redraws.
//
// Whatever depends on the date is given for every date, with the attributes that
// hide it unless it holds on the day of the build. A small script then shows what
// holds today, so an old build never goes stale.
package section

import (
	"html/template"
	"slices"
	"strings"
	"sync"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// Maker prepares the sections of one page.
type Maker struct {
	*view.View
	Figures *figures.Site
	Shared  *Shared

	whens map[whenKey]*When // a tariff's tables all have the same few
}

// Shared is what the pages of one language have in common.
type Shared struct {
	questions  sync.Map // by all that they depend on
	households sync.Map // by householdKey
	sizes      sync.Map // by one person's use
}

// shared returns what has been made for a key, or makes it.
func shared[T any](known *sync.Map, key any, work func() T) T {
	value, found := known.Load(key)
	if !found {
		value, _ = known.LoadOrStore(key, work())
	}
	return value.(T)
}

// Link is a text that may lead somewhere.
type Link struct{ Text, Address string }

// Trusted passes on markup whose maker has escaped all text in it.
func Trusted(fragment markup.Fragment) template.HTML {
	return template.HTML(fragment) //nolint:gosec // see above
}

// Remarks returns the publisher's remarks on one subject.
func (m *Maker) Remarks(remarks []tariff.Remark, about string) (texts []string) {
	for _, remark := range remarks {
		if remark.About == about {
			texts = append(texts, remark.Text.In(m.Lang))
		}
	}
	return texts
}

// GminaNames lists some of a tariff's gminas, or all if none is given.
func (m *Maker) GminaNames(t *tariff.Tariff, indexes ...int) string {
	var names []string
	for i := range t.Gminas {
		gmina := &t.Gminas[i]
		if !tariff.Admits(indexes, i) {
			continue
		}
		name := gmina.Name
		if slices.ContainsFunc(t.Gminas, func(other tariff.Gmina) bool { return other.Name == name && other.Slug != gmina.Slug }) {
			name += " (" + m.Place(gmina) + ")"
		}
		names = append(names, name)
	}
	return strings.Join(names, ", ")
}

// decisionPage names a page of a tariff's decision, and leads to it where the
// decision can be had. It is nil for the page 0, which is not known.
func (m *Maker) decisionPage(t *tariff.Tariff, page int) *Link {
	if page == 0 {
		return nil
	}
	link := &Link{Text: m.Say("page.prices.page", "page", itoa(page))}
	address, _, _ := strings.Cut(t.Decision.URL, "#")
	if file := m.Figures.Tariff(t.ID); file.Attachment != "" {
		address = strings.TrimSuffix(m.Home, m.Lang+"/") + AttachmentPath(t)
	}
	link.Address = markup.If(address != "", address+"#page="+itoa(page))
	return link
}

// AttachmentPath returns where a site has its copy of a tariff's decision.
func AttachmentPath(t *tariff.Tariff) string { return view.TariffPath(t.ID) + "decyzja.pdf" }
