package editor

import (
	"bytes"
	"io/fs"
	"net/http"
	"slices"
	"strings"
	"sync"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/preview"
	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/civil"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

const previewPolicy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'self'"

// previews holds the site as last laid out, for the files that its page goes on to ask for.
type previews struct {
	sync.Mutex
	id    string
	files []site.File
}

// preview serves the whole site as it would be with the tariff approved.
func (s *server) preview(v *visit, e entry) error {
	name := v.PathValue("path")
	isPage := name == "" || strings.HasSuffix(name, "/")
	if isPage {
		name += "index.html"
	}
	files, err := s.previewFiles(e, isPage)
	if err != nil {
		return err
	}
	at := slices.IndexFunc(files, func(f site.File) bool { return f.Path == name })
	if at < 0 {
		return fs.ErrNotExist
	}
	var content bytes.Buffer
	if err := files[at].Render(&content); err != nil {
		return err
	}
	v.w.Header().Set("Content-Security-Policy", previewPolicy)
	v.w.Header().Set("Content-Type", preview.ContentType(name))
	_, _ = content.WriteTo(v.w) // fails only if the browser has left
	return nil
}

func (s *server) previewFiles(e entry, afresh bool) ([]site.File, error) {
	s.previews.Lock()
	defer s.previews.Unlock()
	if s.previews.id == e.ID && !afresh {
		return s.previews.files, nil
	}
	survey, approved, err := s.asApproved(e)
	if err != nil {
		return nil, err
	} else if approved.Tariff == nil {
		return nil, refusal{http.StatusConflict, diag.Say("editor.no-preview-with-errors")}
	}
	engine, err := s.Engine()
	if err != nil {
		return nil, err
	}
	files, err := render.Site(survey.Site, render.Options{Today: s.Today(), PinToday: true, Preview: true, Engine: engine})
	if err == nil {
		s.previews.id, s.previews.files = e.ID, files
	}
	return files, err
}

// billChange is what a typical household pays in one gmina, before a tariff and under it.
type billChange struct {
	Gmina     string
	Old, New  *typicalBill
	Monthly   string // the difference, without its sign
	Direction int
}

type typicalBill struct {
	Groups, M3, Total, Monthly string
	Months                     int
	Inexact                    bool
}

func billChanges(site *catalog.Site, t *tariff.Tariff, today civil.Date) (changes []billChange) {
	for i, gmina := range t.Gminas {
		household := figures.NewHousehold(tariff.InGmina{Tariff: t, Gmina: i}, today)
		if len(household.Phases) == 0 {
			continue
		}
		first := household.Phases[0]
		change := billChange{Gmina: gmina.Name, New: typical(household, first)}
		for _, earlier := range site.Tariffs {
			at := slices.IndexFunc(earlier.Gminas, func(g tariff.Gmina) bool { return g.Next.Tariff == t && g.Next.Gmina == i })
			if at < 0 {
				continue
			}
			if old := figures.NewHousehold(tariff.InGmina{Tariff: earlier.Tariff, Gmina: at}, today); len(old.Phases) > 0 {
				last := old.Phases[len(old.Phases)-1]
				difference := first.Monthly().Sub(last.Monthly())
				change.Old, change.Monthly, change.Direction = typical(old, last), number.Money(difference.Abs()), difference.Sign()
			}
		}
		changes = append(changes, change)
	}
	return changes
}

func typical(household *figures.Household, phase figures.Phase) *typicalBill {
	ids, bill := household.Groups.IDs(), phase.Typical()
	return &typicalBill{
		Groups: strings.Trim(strings.Join(ids[:], ", "), ", "), Months: household.Months, Inexact: household.Inexact,
		M3: number.Format(bill.M3, 0), Total: number.Money(bill.Total), Monthly: number.Money(phase.Monthly()),
	}
}
