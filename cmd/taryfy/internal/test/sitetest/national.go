package sitetest

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/wasm/civil"
)

// Poland is the number of gminas.
const Poland = 2479

// National makes a source folder with a made-up tariff for each of count gminas, the
// same on every run. Tariffs have two to ten groups and three periods; one in eight
// has a subsidy, and each has a real tariff's conditions.
func National(tb testing.TB, count int) string {
	tb.Helper()
	conditions, err := os.ReadFile(filepath.Join(Real, "content", "tariffs", "sokoly-2024.md"))
	if err != nil {
		tb.Fatal(err)
	}
	folder := tb.TempDir()
	for i := range count {
		maker := tariffMaker{Rand: rand.New(rand.NewPCG(1, uint64(i)))} //nolint:gosec // repeatable by design
		Write(tb, filepath.Join(folder, "tariffs", NationalID(i)+".yaml"), maker.tariff(i))
		Write(tb, filepath.Join(folder, "content", "tariffs", NationalID(i)+".md"), fmt.Sprintf("Warunki taryfy nr %d.\n\n%s", i, conditions))
	}
	return folder
}

// NationalID returns the id of one of National's tariffs.
func NationalID(index int) string { return fmt.Sprintf("gmina-%d-2024", index) }

type tariffMaker struct {
	*rand.Rand
	text strings.Builder
}

func (m *tariffMaker) printf(format string, args ...any) { fmt.Fprintf(&m.text, format, args...) }

func (m *tariffMaker) pick(words string) string {
	list := strings.Fields(words)
	return list[m.IntN(len(list))]
}

func (m *tariffMaker) placeName() string {
	return m.pick("Bia Brze Chmie Dą Gó Ja Ko Łę Mi No Ole Pia Ra Sta Śli Tu Wie Za Żu Cie") +
		m.pick("b ch d g k l ł m n p r s t w ż") + m.pick("ów owo ice in any owice niki ewo isko ówka")
}

var madeUpGroups = []struct{ name, traits string }{
	{"Gospodarstwa domowe z wodomierzem głównym", "customers: [household]\n    metering: main"},
	{"Firmy i instytucje z wodomierzem głównym", "customers: [business, public]\n    metering: main"},
	{"Gospodarstwa domowe bez wodomierza, rozliczane według norm", "customers: [household]\n    metering: norms"},
	{"Mieszkania w budynkach wielolokalowych", "customers: [household]\n    metering: flat"},
	{"Gospodarstwa rolne z wodomierzem głównym", "customers: [farm]\n    metering: main"},
	{"Gmina, za wodę do celów przeciwpożarowych", "customers: [municipal]\n    metering: report"},
}

func (m *tariffMaker) tariff(index int) string {
	name, start := m.placeName(), civil.Of(2024, 1, 10)+civil.Date(m.IntN(340))
	m.printf("format: 1\nutility: Zakład Gospodarki Komunalnej %s\ngminas:\n", name)
	m.printf("  - {name: %s, teryt: \"%02d%04d%d\", powiat: %sski}\n", name, 2+2*(index%16), index/16+101, 1+m.IntN(3), strings.ToLower(m.placeName()))
	m.printf("decision:\n  authority: Dyrektor Regionalnego Zarządu Gospodarki Wodnej\n  number: XX.RZT.70.%d.2024\n  date: %s\nstarts: %s\n", index+1, start-20, start)
	months := 1 + m.IntN(3)
	m.groups("water", 1+m.IntN(6), 350+m.IntN(400), months)
	m.groups("sewage", 1+m.IntN(4), 700+m.IntN(900), months)
	if m.IntN(8) == 0 {
		m.printf("subsidies:\n  - {service: sewage, groups: [S1], from: %s, to: %s, per_m3: %s}\n", start, start+500, zloty(50+m.IntN(200)))
	}
	return m.text.String()
}

func (m *tariffMaker) groups(service string, count, grosze, months int) {
	m.printf("%s:\n", service)
	standing, rise := 300+m.IntN(900), 5+m.IntN(30)
	for i, group := range madeUpGroups[:count] {
		price, charge := grosze+m.IntN(20), standing+m.IntN(100)
		m.printf("  - id: %s%d\n    name: %s\n    %s\n    billing_months: %d\n", strings.ToUpper(service[:1]), i+1, group.name, group.traits, months)
		m.printf("    per_m3: [%s, %s, %s]\n", zloty(price), zloty(price+rise), zloty(price+2*rise))
		m.printf("    per_month: [%s, %s, %s]\n", zloty(charge), zloty(charge+rise), zloty(charge+rise))
	}
}

func zloty(grosze int) string { return fmt.Sprintf("%d.%02d", grosze/100, grosze%100) }
