package catalog

import (
	"encoding/csv"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestWhichGminasAreTheSame(t *testing.T) {
	const (
		town   = `{name: Miasto Szczecinek, teryt: "3215011", powiat: szczecinecki}`
		rural  = `{name: Gmina Szczecinek, teryt: "3215062", powiat: szczecinecki}`
		unsure = "warning: * add its teryt code [uncertain_gmina]"
	)
	for name, c := range map[string]struct {
		oldestFirst []string
		want        string
		problems    []string
	}{
		"one code, two spellings": {
			[]string{`{name: Sokoly, teryt: "2013082"}`, `{name: Gmina Sokoły, teryt: 2013082}`},
			"sokoly-2013082+gmina-sokoly-2013082: a>b", nil,
		},
		"the code comes later":  {[]string{"Sokoły", sokoly}, "sokoly+sokoly-2013082: a>b", nil},
		"the code is forgotten": {[]string{sokoly, "gm. SOKOŁY"}, "sokoly-2013082+gm-sokoly: a>b", nil},
		"no code at all":        {[]string{"Sokoły", "sokoły"}, "sokoly: a>b", nil},
		"town and country": {
			[]string{town, rural}, "gmina-szczecinek-3215062: b; miasto-szczecinek-3215011: a", nil,
		},
		"the title tells which": {
			[]string{town + ", " + rural, "Miasto Szczecinek"}, "gmina-szczecinek-3215062: a; miasto-szczecinek-3215011+miasto-szczecinek: a>b", nil,
		},
		"either could be meant": {
			[]string{town + ", " + rural, "Szczecinek"}, "gmina-szczecinek-3215062: a; miasto-szczecinek-3215011: a; szczecinek: b",
			[]string{"b.yaml:3:10: warning: Szczecinek could be the same gmina as Miasto Szczecinek (3215011), Gmina Szczecinek (3215062)"},
		},
		"a town is not a rural gmina": {[]string{sokoly, "Miasto Sokoły"}, "miasto-sokoly: b; sokoly-2013082: a", nil},
		"listed side by side":         {[]string{sokoly + ", Sokoły"}, "sokoly: a; sokoly-2013082: a", nil},
		"another powiat": {
			[]string{`{name: Dobre, teryt: "1412062", powiat: miński}`, "{name: Dobre, powiat: radziejowski}", "{name: Dobre, powiat: powiat miński}"},
			"dobre-1412062+dobre-minski: a>c; dobre-radziejowski: b", nil,
		},
		"a powiat in one file only": {
			[]string{"Dobre", "{name: Dobre, powiat: miński}"}, "dobre: a; dobre-minski: b", []string{"a.yaml:3:10: " + unsure, "b.yaml:3:10: " + unsure},
		},
		"town rights": {
			[]string{sokoly, `{name: Sokoły, teryt: "2013083"}`}, "sokoly-2013082+sokoly-2013083: a>b", nil,
		},
		"namesakes under one name and utility": {
			[]string{`{name: Kolno, teryt: "2006011"}`, `{name: Kolno, teryt: "2006032"}`}, "kolno-2006011: a; kolno-2006032: b", nil,
		},
		"the two parts of one gmina": {
			[]string{`{name: Supraśl, teryt: "2002094"}`, `{name: Supraśl, teryt: "2002095"}`}, "suprasl-2002094: a; suprasl-2002095: b", nil,
		},
		"two kinds in one tariff": {
			[]string{sokoly + `, {name: Sokoły, teryt: "2013083"}`}, "sokoly-2013082: a; sokoly-2013083: a", []string{"a.yaml:3:44: warning: the codes 2013082 and 2013083 name one gmina"},
		},
		"a slip in the code": {
			[]string{sokoly, `{name: Sokoły, teryt: "2013092"}`}, "sokoly-2013082: a; sokoly-2013092: b", []string{"b.yaml:3:10: warning: tariff a gives Sokoły the code 2013082, not 2013092"},
		},
		"two digits exchanged": {
			[]string{sokoly, `{name: Sokoły, teryt: "2031082"}`}, "sokoly-2013082: a; sokoly-2031082: b", []string{"b.yaml:3:10: warning: * correct one of the codes"},
		},
		"a namesake far away": {
			[]string{`{name: Dobre, teryt: "1412062"}`, `{name: Dobre, teryt: "0411042"}`}, "dobre-0411042: b; dobre-1412062: a", nil,
		},
		"a borrowed code": {
			[]string{sokoly, `{name: Supraśl, teryt: "2013082"}`}, "sokoly-2013082+suprasl-2013082: a>b",
			[]string{"b.yaml:3:10: warning: tariff a gives the code 2013082 to Sokoły"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			source := files{}
			for i, gminas := range c.oldestFirst {
				source[fmt.Sprintf("tariffs/%c.yaml", 'a'+i)] = decision("ZGK", gminas, fmt.Sprintf("%d-01-01", 2023+i), water)
			}
			site := source.load(t, today, c.problems...)
			if got := outline(site); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
			for _, gmina := range site.Gminas {
				for _, area := range slices.Concat(gmina.Chains...) {
					if area.Place().Slug != gmina.Slug {
						t.Errorf("%s calls %s %s", area.ID, gmina.Slug, area.Place().Slug)
					}
				}
			}
		})
	}
}

func TestAGminaShowsItsNewestCode(t *testing.T) {
	site := files{
		"tariffs/a.yaml": decision("ZGK", sokoly, "2022-01-01", water),
		"tariffs/b.yaml": decision("ZGK", `{name: Sokoły, teryt: "2013083"}`, "2023-01-01", water),
		"tariffs/c.yaml": decision("ZGK", "Sokoły", "2024-01-01", water),
	}.load(t, today)
	if len(site.Gminas) != 1 || site.Gminas[0].TERYT != "2013083" || site.Gminas[0].Slug != "sokoly-2013082" {
		t.Errorf("got %s with %s", outline(site), site.Gminas[0].TERYT)
	}
}

func TestADraftMovesNoAddress(t *testing.T) {
	site := files{
		"tariffs/a.yaml": decision("ZGK", "Sokoły", "2024-01-01", water),
		"tariffs/b.yaml": decision("ZGK", sokoly, "2024-06-01", water),
		"tariffs/c.yaml": decision("ZGK", `{name: Gm. Sokoły, teryt: "2013082"}, {name: Sokoły, teryt: "2099012"}`, "2020-01-01", water+draft),
	}.load(t, Options{Drafts: true})
	if got, want := outline(site), "sokoly+sokoly-2013082+gm-sokoly-2013082: c, a>b; sokoly-2099012: c"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestPolishOrder(t *testing.T) {
	want := []string{"Lubomino", "Łapy", "Łuków", "Maków", "Sokoły", "Szczecinek", "Śrem", "Zgierz", "Źródła", "Żary"}
	backwards := slices.Clone(want)
	slices.Reverse(backwards)
	var got []string
	for _, gmina := range (files{"tariffs/a.yaml": decision("ZGK", strings.Join(backwards, ", "), "2024-01-01", water)}).load(t, today).Gminas {
		got = append(got, gmina.Name)
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestEveryGminaInPolandKeepsItsOwnAddress(t *testing.T) {
	register, err := os.Open("../../../../../../shared/terc.csv")
	if err != nil {
		t.Skip("needs the TERC register")
	}
	defer register.Close()
	table := csv.NewReader(register)
	table.Comma, table.FieldsPerRecord = ';', -1
	rows, err := table.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	halves := [2]files{{}, {}}
	for i, row := range rows {
		if code := strings.Join(row[:4], ""); len(code) == 7 && row[3] <= "3" {
			halves[i%2]["tariffs/"+code+".yaml"] = decision("ZGK", fmt.Sprintf("{name: %s, teryt: %s}", row[4], code), "2024-01-01", water)
		}
	}
	before := halves[0].load(t, today)
	halves[1].write(t)
	after, problems := new(Loader).Load(".", today)
	expect(t, problems)
	codes := map[string]string{}
	for _, gmina := range after.Gminas {
		codes[gmina.Slug] = gmina.TERYT
	}
	if len(codes) != 2479 {
		t.Errorf("got %d addresses", len(codes))
	}
	for _, gmina := range before.Gminas {
		if codes[gmina.Slug] != gmina.TERYT {
			t.Errorf("%s has moved", gmina.Slug)
		}
	}
}
