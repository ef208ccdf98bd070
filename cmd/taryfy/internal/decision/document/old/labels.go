package old

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// attachLabels joins a line that holds only labels to the line of prices beside
// which it belongs. A label that is wrapped, or centred on several rows, often
// shares no line with a price.
func attachLabels(bands []band) []band {
	var joined []band
	var abovePrices band // as printed, with no labels attached
	for i := 0; i < len(bands); i++ {
		line := bands[i]
		switch {
		case line.hasPrices():
			joined, abovePrices = append(joined, line), line
			continue
		case i+1 < len(bands) && liesBeside(line, bands[i+1]) && touches(line, bands[i+1]) && !sharesColumn(line, bands[i+1]):
			i++
			joined, abovePrices = append(joined, slices.Concat(line, bands[i])), bands[i]
			continue
		case liesBeside(line, abovePrices) && touches(abovePrices, line) && !slices.ContainsFunc(line, beginsAnew):
			joined[len(joined)-1] = slices.Concat(joined[len(joined)-1], line)
		default:
			joined = append(joined, line)
		}
		abovePrices = nil
	}
	return joined
}

func liesBeside(labels, prices band) bool {
	left := firstPriceLeft(prices)
	return prices.hasPrices() && len(labels)+len(prices) <= MaxColumns &&
		!slices.ContainsFunc(labels, func(b box) bool { return b.x.to > left })
}

func touches(upper, lower band) bool {
	return slices.ContainsFunc(upper, func(b box) bool { return lower[0].y.from-b.y.to < lineHeight/2 })
}

func sharesColumn(a, b band) bool {
	return slices.ContainsFunc(a, func(one box) bool {
		return slices.ContainsFunc(b, func(other box) bool { return one.x.overlaps(other.x) })
	})
}

func beginsAnew(b box) bool {
	if isNumeral(b.text) {
		return false // the numeral of a wrapped "Grupa II"
	}
	return !phrase.StartsLower(b.text) || phrase.Unlisted(b.text) != b.text || phrase.Read(b.text).Service != 0 && phrase.IsItem(b.text)
}

// gatherStrays keeps the lines of a tall cell from breaking a table's body: the
// rest of a label goes to the band above, and an item under that band's last
// prices draws in the band below, to whose prices it belongs.
func gatherStrays(body []band) (gathered []band) {
	var pricesEnd float64
	waits := false
	for _, boxes := range body {
		last := len(gathered) - 1
		stray := last >= 0 && liesBeside(boxes, gathered[last]) && !slices.ContainsFunc(boxes, func(b box) bool { return b.text != "Grupa" && beginsAnew(b) })
		if last >= 0 && (stray || waits && boxes.hasPrices()) && len(gathered[last]) < MaxColumns && gathered[last].hasPrices() {
			gathered[last] = slices.Concat(gathered[last], boxes)
		} else {
			gathered = append(gathered, boxes)
		}
		for _, b := range boxes {
			if b.price {
				pricesEnd, waits = b.y.to, false
			}
		}
		waits = waits || slices.ContainsFunc(boxes, func(b box) bool {
			return b.text == "Grupa" || b.y.from >= pricesEnd && beginsItem(b)
		})
	}
	return gathered
}

// joinGroupWords joins "Grupa" to its numeral where other cells' lines part them.
func joinGroupWords(boxes band) (joined band) {
	word := -1
	for _, b := range boxes {
		if word >= 0 && joined[word].x.overlaps(b.x) && isNumeral(b.text) {
			joined[word].absorb(b, " ")
			word = -1
			continue
		} else if b.text == "Grupa" {
			word = len(joined)
		}
		joined = append(joined, b)
	}
	return joined
}

func isNumeral(text string) bool {
	symbols, rest := phrase.Symbols(text, true)
	return len(symbols) == 1 && rest == "" && !strings.Contains(text, " ")
}

// beginsItem reports whether a box names a charge, and is not only its unit.
func beginsItem(b box) bool { return phrase.IsItem(b.text) && !strings.ContainsAny(b.text[:1], "([") }
