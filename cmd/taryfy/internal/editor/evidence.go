package editor

import (
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/editor/confirm"
)

// What the screens of amounts show of the document.

func boxText(b cells.Box) string {
	return fmt.Sprintf("%.4f,%.4f,%.4f,%.4f", b.Left, b.Top, b.Right, b.Bottom)
}

func union(a, b cells.Box) cells.Box {
	if a == (cells.Box{}) {
		return b
	} else if b == (cells.Box{}) {
		return a
	}
	return cells.Box{Left: min(a.Left, b.Left), Top: min(a.Top, b.Top), Right: max(a.Right, b.Right), Bottom: max(a.Bottom, b.Bottom)}
}

func (st step) pictureAddress(page int, query url.Values) string {
	return st.Address + "obraz/" + strconv.Itoa(page) + "?" + query.Encode()
}

// CutOut is the address of a place's picture, or "" if it has none.
func (st step) CutOut(place cells.Place) string {
	if place.Box == (cells.Box{}) {
		return ""
	}
	return st.pictureAddress(place.Page, url.Values{"ramka": {boxText(place.Box)}, "kwota": {"1"}})
}

// Surroundings is the address of a picture of a figure, marked, with the rows around it.
func (st step) Surroundings(f *confirm.Figure) string {
	const reach = 0.06 // of the page's height
	box := union(f.Place.Box, f.Beside)
	if box == (cells.Box{}) {
		return ""
	}
	around := box
	for _, cell := range st.Row(f.Row).Cells {
		if cell.Place.Page == f.Place.Page {
			around = union(around, cell.Place.Box)
		}
	}
	around.Top, around.Bottom = box.Top-reach, box.Bottom+reach
	return st.pictureAddress(f.Place.Page, url.Values{"ramka": {boxText(around)}, "znak": {boxText(f.Place.Box)}})
}

// WholePage is the address of the page, or of the text, in which a figure stands.
func (st step) WholePage(f *confirm.Figure) string {
	if len(st.Document.Pages) == 0 {
		return st.Address + "strona/1?wiersz=" + strconv.Itoa(f.Row) + "#znak"
	}
	return st.MarkedPage(f.Place)
}

// MarkedPage is the address of a place's page, with the place marked.
func (st step) MarkedPage(place cells.Place) string {
	return st.Address + "strona/" + strconv.Itoa(max(place.Page, 1)) + "?znak=" + boxText(place.Box)
}

// block is a paragraph or a table of the document.
type block struct {
	Table, First int
	Rows         []cells.Row
}

// Blocks is the whole document, for one that has no pages to show.
func (st step) Blocks() (blocks []block) {
	for i, row := range st.Document.Rows {
		if row.Text() == "" {
			continue
		}
		if last := len(blocks) - 1; last >= 0 && row.Table > 0 && row.Table == blocks[last].Table {
			blocks[last].Rows = append(blocks[last].Rows, row)
		} else {
			blocks = append(blocks, block{row.Table, i, []cells.Row{row}})
		}
	}
	return blocks
}

// RowText is the document's row, shortened around its figure if it is a long paragraph.
func (st step) RowText(f *confirm.Figure) string {
	const reach = 160
	row := st.Row(f.Row)
	if row.Table > 0 {
		var texts []string
		for _, cell := range row.Cells {
			texts = append(texts, cell.Text)
		}
		return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), " | ")
	}
	before, after, _ := strings.Cut(row.Text(), f.Seen)
	if letters := []rune(before); len(letters) > reach {
		before = "…" + string(letters[len(letters)-reach:])
	}
	if letters := []rune(after); len(letters) > reach {
		after = string(letters[:reach]) + "…"
	}
	return before + f.Seen + after
}

// pageMap is a page with the prices that were read from it marked.
type pageMap struct {
	Number, Amounts int
	Picture         string
	Unread          bool
}

func pageMaps(st step) []pageMap {
	maps := make([]pageMap, len(st.Document.Pages))
	boxes := make([]map[int]cells.Box, len(maps))
	for i := range maps {
		maps[i].Number, boxes[i] = i+1, map[int]cells.Box{}
		maps[i].Unread = slices.ContainsFunc(st.Work.Reading.Unread, func(p cells.Place) bool { return p.Page == i+1 })
	}
	for _, f := range st.Figures() {
		if i := f.Place.Page - 1; f.Used() && i >= 0 && i < len(maps) {
			maps[i].Amounts++
			boxes[i][f.Table] = union(boxes[i][f.Table], f.Place.Box)
		}
	}
	for i := range maps {
		query := url.Values{"mala": {"1"}}
		for _, box := range boxes[i] {
			query.Add("znak", boxText(box))
		}
		maps[i].Picture = st.pictureAddress(i+1, query)
	}
	return maps
}
