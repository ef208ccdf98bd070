package scantest

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/reading"
)

// priceRow names one charge of one group.
type priceRow struct {
	service reading.Service
	group   int
	kind    reading.Kind
}

// generated is a made-up tariff: net prices in grosze, for three periods.
type generated struct {
	groups map[reading.Service]int
	prices map[priceRow][3]int
}

var (
	services = []reading.Service{reading.Water, reading.Sewage}
	wording  = map[reading.Service][2]string{reading.Water: {"zbiorowe zaopatrzenie w wodę", "wody"}, reading.Sewage: {"zbiorowe odprowadzanie ścieków", "ścieków"}}
	periods  = []string{"od 1 do 12 miesiąca", "od 13 do 24 miesiąca", "od 25 do 36 miesiąca"}
)

func generate(random *rand.Rand, water, sewage int) generated {
	g := generated{map[reading.Service]int{reading.Water: water, reading.Sewage: sewage}, map[priceRow][3]int{}}
	for _, service := range services {
		for group := 1; group <= g.groups[service]; group++ {
			for _, kind := range []reading.Kind{reading.PerM3, reading.PerMonth} {
				first := 250 + random.IntN(1400)
				second := first + first*(2+random.IntN(3))/100
				g.prices[priceRow{service, group, kind}] = [3]int{first, second, second + second*(2+random.IntN(3))/100}
			}
		}
	}
	return g
}

func zloty(grosze int) string { return fmt.Sprintf("%d,%02d", grosze/100, grosze%100) }

func (g generated) cells(row priceRow) string {
	prices := g.prices[row]
	return "\t" + zloty(prices[0]) + "\t" + zloty(prices[1]) + "\t" + zloty(prices[2])
}

// twoRowsToAGroup has a column for each period.
func (g generated) twoRowsToAGroup() (text string) {
	for _, service := range services {
		text += "# Ceny i stawki opłat netto za " + wording[service][0] + "\nLp.\tGrupa taryfowa\tWyszczególnienie\t" + strings.Join(periods, "\t") + "\n"
		for group := 1; group <= g.groups[service]; group++ {
			text += fmt.Sprintf("%d.\tGrupa %d\tCena %s [zł/m³]%s\n", group, group, wording[service][1], g.cells(priceRow{service, group, reading.PerM3}))
			text += "\t\tOpłata abonamentowa [zł/miesiąc]" + g.cells(priceRow{service, group, reading.PerMonth}) + "\n"
		}
	}
	return text
}

// oneRowToAGroup has headings on two levels.
func (g generated) oneRowToAGroup() (text string) {
	for _, service := range services {
		text += "# Taryfa za " + wording[service][0] + "\nGrupa\tCena netto w zł/m³\t\t\tAbonament netto w zł/m-c\t\t\n" + strings.Repeat("\t"+strings.Join(periods, "\t"), 2) + "\n"
		for group := 1; group <= g.groups[service]; group++ {
			text += fmt.Sprintf("Grupa %d%s%s\n", group, g.cells(priceRow{service, group, reading.PerM3}), g.cells(priceRow{service, group, reading.PerMonth}))
		}
	}
	return text
}

// tableToAPeriod prints gross amounts and the currency too.
func (g generated) tableToAPeriod() (text string) {
	pair := func(net int) string { return "\t" + zloty(net) + " zł\t" + zloty((net*108+50)/100) + " zł" }
	for _, service := range services {
		for period, months := range periods {
			text += "# Ceny za " + wording[service][0] + " w okresie " + months + "\nGrupa\tCena za 1 m³ netto\tCena za 1 m³ brutto\tAbonament za miesiąc netto\tAbonament za miesiąc brutto\n"
			for group := 1; group <= g.groups[service]; group++ {
				text += fmt.Sprintf("Grupa %d%s%s\n", group, pair(g.prices[priceRow{service, group, reading.PerM3}][period]), pair(g.prices[priceRow{service, group, reading.PerMonth}][period]))
			}
		}
	}
	return text
}
