package opendata

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strconv"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

const (
	feedEntries = 200
	// sitemapPages is the protocol's limit on one file.
	sitemapPages = 50_000
)

// Feed returns an Atom feed of new tariffs and price changes, the latest first.
// v.Home is the language's absolute address, or "" if that is not known.
func Feed(v *view.View, site *figures.Site) string {
	// A change that is still to come has been known since its tariff was decided.
	known := func(e figures.Event) civil.Date {
		if e.From <= site.Today {
			return e.From
		}
		return min(site.Today, cmp.Or(e.Area.Decision.Date, e.Area.Start))
	}
	events := figures.ByDay(site.Events(), known)
	slices.Reverse(events)
	events = events[:min(len(events), feedEntries)]
	updated := site.Today
	if len(events) > 0 {
		updated = known(events[0])
	}
	noon := func(day civil.Date) string { return day.String() + "T12:00:00Z" } // the same day in every zone near Poland

	var w markup.Writer
	w.Open("feed", "xmlns", "http://www.w3.org/2005/Atom", "xml:lang", v.Lang).
		Element("id", cmp.Or(v.Home, "urn:taryfy:"+v.Lang+":")+FeedPath).Element("title", v.Say("page.feed.title", "site", v.Site)).
		Element("updated", noon(updated)).Open("author").Element("name", cmp.Or(site.Settings.Publisher, v.Site)).Close().
		Empty("link", "rel", "self", "href", v.Home+FeedPath).Empty("link", "href", cmp.Or(v.Home, "./"))
	for _, e := range events {
		title, summary := describe(v, e)
		w.Open("entry").Element("id", "urn:taryfy:"+e.Area.ID+":"+e.Gmina.Slug+":"+e.From.String()).Element("title", title).
			Element("updated", noon(known(e))).Empty("link", "href", v.Home+view.TariffPath(e.Area.ID)).Element("summary", summary).Close()
	}
	return xml.Header + string(w.Done())
}

func describe(v *view.View, e figures.Event) (title, summary string) {
	args := []string{
		"gmina", e.Gmina.Name, "day", e.Area.FirstDayText(e.From), "utility", e.Area.Utility, "causes", v.Causes(e.Causes),
		"services", e.Class.String(), "total", number.Money(e.Total), "before", number.Money(e.Before), "change", v.ChangeOrNone(e.Change),
	}
	title, summary = v.Say("page.feed.change", args...), v.Say("page.feed.total", args...)
	if e.Causes[0] == tariff.NewTariff {
		title = v.Say("page.feed.tariff", args...)
	}
	if e.Change.Valid {
		summary += " " + v.Say("page.feed.before", args...)
	}
	if e.Area.Status != tariff.Approved {
		summary += " " + v.Say("note."+string(e.Area.Status))
	}
	if e.Area.StartAssumed {
		summary += " " + v.Say("flag."+engine.NoteStartAssumed+".means")
	}
	return title, summary + e.Doubts(v.Catalogue)
}

// Sitemaps returns sitemap.xml, and its parts if there are too many pages for one file.
func Sitemaps(baseURL string, pages []string) map[string]string {
	list := func(root, item string, paths []string) string {
		var w markup.Writer
		w.Open(root, "xmlns", "http://www.sitemaps.org/schemas/sitemap/0.9")
		for _, path := range paths {
			w.Open(item).Element("loc", baseURL+path).Close()
		}
		return xml.Header + string(w.Done())
	}
	if len(pages) <= sitemapPages {
		return map[string]string{"sitemap.xml": list("urlset", "url", pages)}
	}
	files := map[string]string{}
	var parts []string
	for part := range slices.Chunk(pages, sitemapPages) {
		name := "sitemap-" + strconv.Itoa(len(parts)+1) + ".xml"
		parts, files[name] = append(parts, name), list("urlset", "url", part)
	}
	files["sitemap.xml"] = list("sitemapindex", "sitemap", parts)
	return files
}
