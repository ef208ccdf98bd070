package export

import (
	"cmp"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/cmd/taryfy/internal/site/section"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// announcement is a tariff being put into words and tables.
type announcement struct {
	Document
	view    *section.Maker // words things as the tariff's page does
	site    *figures.Site
	tariff  *tariff.Tariff
	longest tariff.InGmina
	notes   []string // by letter, in the order of their first marks
}

func announce(site *catalog.Site, t *catalog.Tariff, v *view.View, today civil.Date) *Document {
	alone := &catalog.Site{Settings: site.Settings, Tariffs: []*catalog.Tariff{t}}
	a := &announcement{site: figures.New(alone, today), tariff: t.Tariff, longest: figures.Longest(t.Tariff)}
	a.view = &section.Maker{View: v, Figures: a.site}
	a.Lang, a.Day, a.Author = v.Lang, today.String(), oneLine(cmp.Or(site.Settings.Publisher, t.Utility))
	a.Title = oneLine(a.say("title_"+services(t.Tariff), "gminas", a.gminas(nil)))
	a.facts()
	a.doubts()
	a.prices()
	a.subsidies()
	a.fees()
	a.surcharge()
	a.billing()
	a.listNotes()
	a.sources()
	return &a.Document
}

func (a *announcement) say(key string, args ...string) string {
	return a.view.Say("page.export."+key, args...)
}

func services(t *tariff.Tariff) string {
	for _, service := range tariff.Services {
		if len(t.Groups[service.Other()]) == 0 {
			return service.String()
		}
	}
	return tariff.Both
}

// gminas names some of the tariff's gminas, or all if none is given.
func (a *announcement) gminas(indexes []int) string { return a.view.GminaNames(a.tariff, indexes...) }

func (a *announcement) facts() {
	t := a.tariff
	for _, fact := range [][2]string{
		{"utility", t.Utility},
		{"term", a.view.Days(a.longest.FirstDayText(t.Start), a.longest.LastDayText(a.longest.LastDay()))},
		{"number", t.Decision.Number},
		{"date", markup.If(t.Decision.Date != 0, a.say("day", "day", t.Decision.Date.String()))},
		{"authority", t.Decision.Authority},
	} {
		if fact[1] != "" {
			a.add(Block{Lead: a.say(fact[0]), Text: fact[1]})
		}
	}
}

// doubts says, before any price, what qualifies them all.
func (a *announcement) doubts() {
	t, today := a.tariff, a.site.Today
	for _, note := range engine.StatusNotes(a.longest, today) {
		if note.Code != engine.NoteLapsed || a.longest.InForce().Contains(today) {
			a.doubt(a.view.Note(note))
		}
	}
	for _, area := range figures.Areas(t) {
		if day := area.Handover(); day != 0 {
			where := a.gminas(nil)
			if t.VariesByGmina() {
				where = a.gminas([]int{area.Gmina})
			}
			a.doubt(a.say(cmp.Or(markup.If(day > today, "will_be_replaced"), "replaced"), "gminas", where, "day", area.FirstDayText(day)))
		}
	}
	a.remarks("starts", "decision", "gminas", "")
}

// remarks prints the publisher's remarks on some subjects.
func (a *announcement) remarks(subjects ...string) {
	for _, subject := range subjects {
		for _, remark := range a.tariff.Remarks {
			if remark.About == subject {
				a.doubt(a.remarkText(remark))
			}
		}
	}
}

func (a *announcement) sources() {
	settings := &a.site.Settings
	contact := joined(settings.Contact.Name, settings.Contact.Email, settings.Contact.Phone)
	if settings.BaseURL+a.tariff.Decision.URL+contact != "" {
		a.heading(a.say("more"))
	}
	if settings.BaseURL != "" {
		folder := markup.If(a.Lang != polish && settings.English, a.Lang+"/")
		a.add(Block{Lead: a.say("site"), Link: settings.BaseURL + folder + view.TariffPath(a.tariff.ID)})
	}
	if url := a.tariff.Decision.URL; url != "" {
		a.add(Block{Lead: a.say("source"), Link: url})
	}
	if contact != "" {
		a.add(Block{Lead: a.say("contact"), Text: contact})
	}
	a.paragraph(a.say("as_of", "day", a.Day))
}
