package render

import (
	"cmp"
	"strconv"

	"taryfy/cmd/taryfy/internal/site/assets"
	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/site/section"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// mostGminasInTitle is how many a heading can list; past that it names the utility.
const mostGminasInTitle = 3

const tariffScript = "tariff.js"

// TariffPage is the data of tariff.html.
type TariffPage struct {
	*Page
	Tariff                 *tariff.Tariff
	GminaNames, Lead, Term string
	Months                 string // of all its periods
	Gminas                 []Link
	Address                string // of the tariff's own page, which the home page may repeat
	Attachment, JSON       string
	BaseURL                string
	Frame, FrameTitle      string // the estimator's, on another site
	FrameScript            string
	Conditions             Prose
	Intro                  Intro
	Form                   Form

	Households          []*section.Household
	Early               []section.Early
	TypicalBills        []section.Bills
	PricesNote          string
	Periods             []section.Period
	Services            []section.Service
	Voted               *section.Subsidies
	OtherCharges        *section.Fees
	Industry            *section.Surcharge
	OnDates, OnDecision []string // the publisher's remarks
}

// Form is the data of a tariff's calculators.
type Form struct {
	section.Form
	page *TariffPage
}

func attachmentPath(t *catalog.Tariff) string { return section.AttachmentPath(t.Tariff) }

func tariffPage(file *catalog.Tariff) content {
	return func(p *Page) (string, any, error) {
		page, err := newTariffPage(p, file)
		return "tariff.html", page, err
	}
}

func newTariffPage(p *Page, file *catalog.Tariff) (*TariffPage, error) {
	t, m := file.Tariff, &p.maker
	page := &TariffPage{
		Page: p, Tariff: t, GminaNames: m.GminaNames(t), Term: m.Term(figures.Longest(t)), Address: p.Home + view.TariffPath(t.ID),
		Attachment: markup.If(file.Attachment != "", p.Root+attachmentPath(file)), JSON: p.Root + opendata.TariffJSON(t.ID), BaseURL: p.language.BaseURL,
		Households: m.Households(t), Early: m.Early(t), TypicalBills: m.TypicalBills(t), Periods: m.Periods(t), Services: m.Services(t),
		PricesNote: m.Say("page.tariff.prices_"+tariff.Stated(t.Gross), "rate", number.Format(t.VATOn(t.Start), 0)),
		Voted:      m.Subsidies(t), OtherCharges: m.Fees(t), Industry: m.Surcharge(t),
		OnDates: m.Remarks(t.Remarks, "starts"), OnDecision: m.Remarks(t.Remarks, "decision"),
	}
	page.Form = Form{m.Form(t), page}
	for i := range t.Gminas {
		page.Gminas = append(page.Gminas, p.link(m.GminaNames(t, i), view.GminaPath(t.Gminas[i].Slug)))
	}
	months := 0
	for _, length := range t.Periods {
		months += length
	}
	page.Months, p.Script = strconv.Itoa(months), tariffScript
	page.name()
	var err error
	page.Conditions, err = p.prose(file.Conditions, 3)
	return page, err
}

// name gives the page its title, and the frame that puts its estimator on another site.
// Without a base URL the frame's addresses are relative, and the page's script completes them.
func (p *TariffPage) name() {
	t, say := p.Tariff, p.maker.Say
	only := cmp.Or(markup.If(len(t.Groups[tariff.Sewage]) == 0, "_water"), markup.If(len(t.Groups[tariff.Water]) == 0, "_sewage"))
	subject, term := p.GminaNames, p.Term
	if p.Lead = t.Utility; len(t.Gminas) > mostGminasInTitle {
		subject, p.Lead = t.Utility, p.GminaNames
	}
	if t.StartAssumed {
		term = section.Years(t.Start, figures.Longest(t).LastDay())
	}
	p.Title = say("page.tariff.title"+only, "gminas", subject)
	p.Description = say("page.tariff.description", "gminas", p.GminaNames, "utility", t.Utility, "term", term)
	root := cmp.Or(p.BaseURL, p.Root)
	p.Frame, p.FrameScript = root+p.language.folder+view.TariffPath(t.ID)+"?embed=1", root+assets.EmbedScript
	p.FrameTitle = say("page.embed.frame", "gminas", subject)
}

// Snippet returns, as text for the reader to copy, the HTML that embeds the estimator.
func (p *TariffPage) Snippet() (string, error) {
	html, err := p.fragment("snippet", p)
	return string(html), err
}
