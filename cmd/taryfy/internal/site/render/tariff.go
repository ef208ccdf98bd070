package render

import (
	"cmp"
	"html/template"
	"strconv"

	"taryfy/cmd/taryfy/internal/site/assets"
	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/advice"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
	"taryfy/wasm/wire"
)

// mostGminasInTitle is how many a heading can list; past that it names the utility.
const mostGminasInTitle = 3

// TariffPage is the data of tariff.html.
type TariffPage struct {
	*Page
	Tariff                   *tariff.Tariff
	GminaNames, Lead, Term   string
	Gminas                   []Link
	PricesNote               string
	Attachment, JSON         string
	BaseURL, Snippet         string
	Conditions               Prose
	Headline, Bills, Prices  template.HTML
	Subsidies, Fees          template.HTML
	Surcharge                template.HTML
	DateNotes, DecisionNotes template.HTML
	Form                     Form
}

// Form is what the calculators offer before the engine has loaded.
type Form struct {
	Tariff                 string // as the engine reads it
	Questions              template.HTML
	Water, Sewage, Periods template.HTML // options of lists
	Fees, Surcharged       []Option
	Pollutants             []Option
}

// Option is something to choose or to fill in.
type Option struct{ Value, Label string }

func attachmentPath(t *catalog.Tariff) string { return view.TariffPath(t.ID) + "decyzja.pdf" }

func tariffPage(file *catalog.Tariff) content {
	return func(p *Page) (string, any, error) {
		t, m := file.Tariff, &p.maker
		page := &TariffPage{
			Page: p, Tariff: t, GminaNames: m.GminaNames(t), Term: m.Term(figures.Longest(t)),
			PricesNote: m.Say("page.tariff.prices_"+tariff.Stated(t.Gross), "rate", number.Format(t.VATOn(t.Start), 0)),
			Attachment: markup.If(file.Attachment != "", p.Root+attachmentPath(file)), JSON: p.Root + opendata.TariffJSON(t.ID),
			BaseURL:  p.language.BaseURL,
			Headline: trusted(m.Headline(t)), Bills: trusted(m.TypicalBills(t)), Prices: trusted(m.Prices(t)),
			Subsidies: trusted(m.Subsidies(t)), Fees: trusted(m.Fees(t)), Surcharge: trusted(m.Surcharge(t)),
			DateNotes: trusted(m.Remarks(t, "starts")), DecisionNotes: trusted(m.Remarks(t, "decision")), Form: newForm(m.View, t),
		}
		for i := range t.Gminas {
			page.Gminas = append(page.Gminas, p.link(m.GminaNames(t, i), view.GminaPath(t.Gminas[i].Slug)))
		}
		only := cmp.Or(markup.If(len(t.Groups[tariff.Sewage]) == 0, "_water"), markup.If(len(t.Groups[tariff.Water]) == 0, "_sewage"))
		subject := page.GminaNames
		if page.Lead = t.Utility; len(t.Gminas) > mostGminasInTitle {
			subject, page.Lead = t.Utility, page.GminaNames
		}
		p.Title = m.Say("page.tariff.title"+only, "gminas", subject)
		p.Description = m.Say("page.tariff.description", "gminas", page.GminaNames, "utility", t.Utility, "term", page.Term)
		p.Script, page.Snippet = "tariff.js", snippet(p, m.Say("page.embed.frame", "gminas", subject))
		var err error
		page.Conditions, err = p.prose(file.Conditions, 3)
		return "tariff.html", page, err
	}
}

// snippet is the HTML that puts the estimator on another site. Without a base URL its
// addresses are relative, and the page's script completes them.
func snippet(p *Page, title string) string {
	root := cmp.Or(p.language.BaseURL, p.Root)
	var w markup.Writer
	w.Element("iframe", "", "src", root+p.language.folder+p.Path+"?embed=1", "title", title, "width", "100%", "height", "900", "frameborder", "0").
		Element("script", "", "src", root+assets.EmbedScript, "async", "async")
	return string(w.Done())
}

func newForm(v *view.View, t *tariff.Tariff) Form {
	area := tariff.Area{Tariff: t}
	form := Form{Tariff: wire.Tariff(t), Questions: questions(v, area)}
	var lists [2]markup.Writer
	for _, group := range t.AllGroups() {
		lists[group.Service].Element("option", v.GroupName(group), "value", group.ID)
		if group.Service == tariff.Sewage && t.Surcharge != nil && t.Surcharge.Percent && tariff.Admits(t.Surcharge.Groups, group.ID) {
			form.Surcharged = append(form.Surcharged, Option{group.ID, v.GroupName(group)})
		}
	}
	var periods markup.Writer
	for i := range t.Periods {
		if period, start := strconv.Itoa(i+1), t.PeriodStart(i+1); start <= figures.Longest(t).LastDay() {
			periods.Element("option", v.Say("page.estimator.period", "period", period, "from", area.FirstDayText(start)), "value", period)
		}
	}
	form.Water, form.Sewage, form.Periods = trusted(lists[tariff.Water].Done()), trusted(lists[tariff.Sewage].Done()), trusted(periods.Done())
	for _, fee := range t.Fees {
		form.Fees = append(form.Fees, Option{fee.ID, fee.Name.In(v.Lang)})
	}
	if t.Surcharge != nil {
		for _, p := range t.Surcharge.Pollutants {
			form.Pollutants = append(form.Pollutants, Option{p.ID, p.Name.In(v.Lang) + markup.If(p.Unit != "", " ("+p.Unit+")")})
		}
	}
	return form
}

// questions gives each possible question its place, and asks a household's first ones.
func questions(v *view.View, area tariff.Area) template.HTML {
	var w markup.Writer
	found := advice.Find(area, advice.Answers{})
	all := v.Questions(area.Tariff, &found)
	for _, service := range tariff.Services {
		all = append(all, view.Question{Field: "next-" + service.String()})
	}
	for _, question := range all {
		w.Open("div", "id", "ask-"+question.Field).Fragment(question.Markup).Close().
			Element("p", "", "id", "error-"+question.Field, "class", "error")
	}
	return trusted(w.Done())
}
