package scan

import (
	"image"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// unreadAreas returns the ruled tables most of whose print could not be read, or the
// whole page if that is true of it.
func (p *page) unreadAreas() []image.Rectangle {
	if whole := (image.Rectangle{Max: p.Size}); p.isMostlyUnread(whole, 8) {
		return []image.Rectangle{whole}
	}
	var tables []image.Rectangle
	for _, rule := range p.Rules {
		rule = rule.Inset(-sheet.Capital / 2)
		tables = slices.DeleteFunc(tables, func(table image.Rectangle) bool {
			touches := table.Overlaps(rule)
			if touches {
				rule = rule.Union(table)
			}
			return touches
		})
		tables = append(tables, rule)
	}
	return slices.DeleteFunc(tables, func(table image.Rectangle) bool { return table.Dx() < 15*sheet.Capital || !p.isMostlyUnread(table, 4) })
}

func (p *page) isMostlyUnread(area image.Rectangle, leastLines int) bool {
	unread, balance := 0, 0
	for _, line := range p.lines {
		box := line[0].line.Box
		switch {
		case !box.In(area) || max(box.Dx(), box.Dy()) < sheet.Capital:
		case confidenceOf(line) >= 0.6 && (hasAmount(line) || hasWording(line)):
			balance -= box.Dx()
		case confidenceOf(line) < 0.85:
			unread, balance = unread+1, balance+box.Dx()
		}
	}
	return unread >= leastLines && balance > 0
}
