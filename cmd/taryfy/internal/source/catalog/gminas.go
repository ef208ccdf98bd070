package catalog

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/wasm/tariff"
)

// mention is one item in a tariff's list of gminas.
type mention struct {
	*entry
	index int
}

func (m mention) area() tariff.InGmina { return tariff.InGmina{Tariff: m.linked, Gmina: m.index} }
func (m mention) gmina() *tariff.Gmina { return &m.tariff.Gminas[m.index] }

func (m mention) doubt(message diag.Text) {
	if !check.Acknowledged(m.tariff, WarnUncertainGmina, "gminas") {
		m.report(m.at("gminas", m.index).Saying(message).AsWarning(WarnUncertainGmina))
	}
}

func oldestFirst(a, b mention) int {
	return cmp.Or(cmp.Compare(a.tariff.Start, b.tariff.Start), strings.Compare(a.tariff.ID, b.tariff.ID))
}

// place is a gmina while its mentions are being gathered.
type place struct {
	Gmina
	mentions []mention
}

// gazetteer decides which mentions are of the same gmina.
type gazetteer struct {
	all            []*place
	byCode, bySlug map[string]*place
	coded, uncoded map[string][]*place // by bare name
	split          map[string]bool     // six-digit codes whose kinds stay apart
}

// add places the entries' gminas. No gmina added before changes its slug.
func (g *gazetteer) add(entries []*entry) {
	if g.byCode == nil {
		*g = gazetteer{byCode: map[string]*place{}, bySlug: map[string]*place{}, coded: map[string][]*place{}, uncoded: map[string][]*place{}, split: map[string]bool{}}
	}
	var mentions []mention
	for _, e := range entries {
		for i := range e.tariff.Gminas {
			mentions = append(mentions, mention{e, i})
		}
	}
	slices.SortStableFunc(mentions, oldestFirst)
	g.findSplits(mentions)
	var slugs []string
	uncoded := map[string][]mention{}
	for _, m := range mentions {
		if gmina := m.gmina(); gmina.TERYT != "" {
			g.addCoded(m)
		} else if uncoded[gmina.Slug] = append(uncoded[gmina.Slug], m); len(uncoded[gmina.Slug]) == 1 {
			slugs = append(slugs, gmina.Slug)
		}
	}
	for _, slug := range slugs {
		g.addUncoded(uncoded[slug])
	}
	for _, slug := range slugs {
		g.doubtNamesakes(uncoded[slug])
	}
	if len(entries) > 0 {
		for _, p := range g.all {
			p.settle()
		}
	}
}

func (g *gazetteer) open(gmina *tariff.Gmina, namesakes map[string][]*place) *place {
	p := &place{Gmina: Gmina{Gmina: tariff.Gmina{Name: gmina.Name, TERYT: gmina.TERYT, Powiat: gmina.Powiat}}}
	bare := nameOf(gmina).bare
	g.all, namesakes[bare] = append(g.all, p), append(namesakes[bare], p)
	return p
}

func (g *gazetteer) addCoded(m mention) {
	gmina := m.gmina()
	p := cmp.Or(g.byCode[g.identity(gmina.TERYT)], g.bySlug[gmina.Slug])
	if p == nil {
		g.doubtCode(m)
		p = g.open(gmina, g.coded)
	} else if gmina.Name != p.Name && nameOf(gmina).bare != nameOf(&p.Gmina.Gmina).bare {
		m.doubt(diag.Say("source.one-code-two-names", "id", p.mentions[0].tariff.ID, "teryt", gmina.TERYT, "name", p.Name))
	}
	p.Powiat, p.mentions = cmp.Or(p.Powiat, gmina.Powiat), append(p.mentions, m)
	g.byCode[g.identity(gmina.TERYT)], g.bySlug[gmina.Slug] = p, p
}

// addUncoded places mentions that have the same name and powiat. They stay
// together, as they share an address.
func (g *gazetteer) addUncoded(mentions []mention) {
	gmina := mentions[0].gmina()
	p := g.bySlug[gmina.Slug]
	if p == nil {
		if fitting := candidates(mentions, g.coded); len(fitting) == 1 {
			p = fitting[0]
		} else {
			p = g.open(gmina, g.uncoded)
		}
	}
	p.Powiat, p.mentions = cmp.Or(p.Powiat, gmina.Powiat), append(p.mentions, mentions...)
	g.bySlug[gmina.Slug] = p
}

// candidates returns the namesakes that the mentions could be of. Two gminas
// that one tariff lists are surely not the same.
func candidates(mentions []mention, namesakes map[string][]*place) []*place {
	gmina := mentions[0].gmina()
	listing := make(map[*entry]bool, len(mentions))
	for _, m := range mentions {
		listing[m.entry] = true
	}
	return slices.DeleteFunc(slices.Clone(namesakes[nameOf(gmina).bare]), func(p *place) bool {
		return !couldBe(gmina, &p.Gmina.Gmina) || slices.ContainsFunc(p.mentions, func(m mention) bool { return listing[m.entry] })
	})
}

func (g *gazetteer) doubtNamesakes(mentions []mention) {
	gmina := mentions[0].gmina()
	if g.bySlug[gmina.Slug].TERYT != "" {
		return
	}
	var others []string
	for _, p := range append(candidates(mentions, g.coded), candidates(mentions, g.uncoded)...) {
		others = append(others, p.Name+" ("+cmp.Or(p.TERYT, p.Powiat, p.mentions[0].tariff.ID)+")")
	}
	for _, m := range mentions {
		if others != nil {
			m.doubt(diag.Say("source.may-be-same-gmina", "name", gmina.Name, "list", strings.Join(others, ", ")))
		}
	}
}

// settle gives the place its oldest tariff's slug and its newest tariff's name and code.
func (p *place) settle() {
	slices.SortStableFunc(p.mentions, oldestFirst)
	if p.Slug == "" {
		p.Slug, p.Name = p.mentions[0].gmina().Slug, p.mentions[len(p.mentions)-1].gmina().Name
		for _, m := range p.mentions {
			p.TERYT = cmp.Or(m.gmina().TERYT, p.TERYT)
		}
	}
	for _, m := range p.mentions {
		if own := m.gmina().Slug; own != p.Slug && !slices.Contains(p.Aliases, own) {
			p.Aliases = append(p.Aliases, own)
		}
		m.area().Place().Slug = p.Slug
	}
}

func (g *gazetteer) sorted() []*Gmina {
	var buffer collate.Buffer
	polish := collate.New(language.Polish)
	gminas, keys := make([]*Gmina, len(g.all)), make(map[*Gmina][]byte, len(g.all))
	for i, p := range g.all {
		gmina := p.Gmina // a copy, so that the mentions can be freed
		gminas[i], keys[&gmina] = &gmina, polish.KeyFromString(&buffer, p.Name)
	}
	slices.SortFunc(gminas, func(a, b *Gmina) int { return cmp.Or(bytes.Compare(keys[a], keys[b]), strings.Compare(a.Slug, b.Slug)) })
	return gminas
}
