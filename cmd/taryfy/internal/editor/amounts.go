package editor

import (
	"cmp"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/editor/confirm"
	"taryfy/cmd/taryfy/internal/editor/pages"
)

// sheetPage is a screen of amounts: one in doubt, a table that was read, or one to type.
type sheetPage struct {
	step
	*confirm.Sheet
	words *pages.Language
	Added *confirm.Line
	Typed reading.Service // whose prices are being typed
	Stale bool            // the amounts have changed since the form was made
	Tried bool            // the person meant to go on
}

func (s *server) doubt(v *visit, st step) (next string, err error) {
	return s.answerSheet(v, "doubt", sheetPage{step: st, Sheet: st.Doubt(v.number("amount"))})
}

func (s *server) table(v *visit, st step) (next string, err error) {
	return s.answerSheet(v, "table", sheetPage{step: st, Sheet: st.Table(v.number("table"))})
}

func (s *server) typedTable(v *visit, st step) (next string, err error) {
	service := reading.Service(v.PathValue("service"))
	if service != reading.Water && service != reading.Sewage {
		return "", fs.ErrNotExist
	}
	return s.answerSheet(v, "table", sheetPage{step: st, Typed: service, Sheet: st.Blank(service, min(max(v.turnedTo(), 1), len(st.Document.Pages)))})
}

func (s *server) answerSheet(v *visit, template string, p sheetPage) (next string, err error) {
	if p.Sheet == nil {
		return "", fs.ErrNotExist
	}
	p.words = v.Language
	form, err := v.values()
	if err != nil {
		return "", err
	}
	if form == nil {
		return "", v.show(template, p)
	}
	if !p.Fill(form) {
		v.forget()
		p.Stale = true
		return "", v.show(template, p)
	}
	switch v.action {
	case "row":
		p.Added = p.AddRow()
	case "column":
		p.Added = p.AddColumn()
	}
	p.Stale = p.Overtaken && v.action != ""
	p.Tried = !p.Stale && (v.action == "save" || v.action == "skip")
	if v.action == "skip" && p.Tried {
		p.SkipAll()
	}
	if answered := p.Copy(); answered.Confirm(p.Sheet) && p.Tried {
		*p.Work = *answered
		if p.Typed == "" {
			return p.Address, nil
		} else if p.Typed == reading.Water && !slices.ContainsFunc(answered.Reading.Amounts, isSewage) {
			return p.Address + "wpisz/sewage?strona=" + strconv.Itoa(p.Page), nil
		} else if _, unconfirmed := answered.Progress().NextTable(); !unconfirmed {
			return p.Address + "koniec", nil
		}
		return p.Address, nil
	}
	return "", v.show(template, p)
}

func isSewage(a reading.Amount) bool { return a.Service == reading.Sewage && a.Value != "" }

// Kinds lists what an amount may pay for.
func (sheetPage) Kinds() []reading.Kind { return confirm.Kinds }

// PeriodNames words the periods by their numbers, 0 being the whole term.
func (p sheetPage) PeriodNames() []string {
	return append([]string{p.words.Say("period.all")}, periodNames(p.words, p.Work.Reading.Periods)...)
}

func periodNames(words *pages.Language, periods []int) (names []string) {
	elapsed := 0
	for _, months := range periods {
		names = append(names, words.Say("period.months", "from", strconv.Itoa(elapsed+1), "to", strconv.Itoa(elapsed+months)))
		elapsed += months
	}
	return names
}

// Words says what a line means, such as "W1, cena za 1 m³".
func (p sheetPage) Words(line *confirm.Line) string {
	m, parts := line.Meaning, []string{}
	add := func(words string) {
		if words != "" {
			parts = append(parts, words)
		}
	}
	add(p.words.Optional("service." + m[confirm.Service]))
	add(m[confirm.Groups])
	if m[confirm.Kind] == string(reading.Fee) && m["name"] != "" {
		add(m["name"])
	} else {
		add(p.words.Optional("kind." + m[confirm.Kind]))
	}
	if period, err := strconv.Atoi(m[confirm.Period]); err == nil && period >= 0 && period <= len(p.Work.Reading.Periods) {
		add(p.PeriodNames()[period])
	}
	add(p.words.Optional("gross." + m[confirm.Gross]))
	words := cmp.Or(strings.Join(parts, " · "), p.words.Say("meaning.unknown"))
	if line.Skip {
		return p.words.Say("meaning.skipped", "meaning", words)
	}
	return words
}

// Caption is the title that the table stands under.
func (p sheetPage) Caption() string {
	if headings := p.Headings(p.Whole); len(headings) > 0 && p.Number() > 0 {
		return headings[len(headings)-1]
	}
	return ""
}

// RowLabel is what the document prints over and beside a row's amounts.
func (p sheetPage) RowLabel(row *confirm.Line) string {
	first := p.First(row)
	if first == nil {
		return ""
	} else if first.Table == 0 {
		return p.RowText(first)
	}
	return strings.Join(p.Headings(row), " › ")
}
