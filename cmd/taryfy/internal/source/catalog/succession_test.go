package catalog

import "testing"

func TestSuccession(t *testing.T) {
	const kolno = `{name: Kolno, teryt: "2006032"}`
	in := func(utility, start, rest string) string { return decision(utility, sokoly, start, rest) }
	for name, c := range map[string]struct {
		a, b, c, want string
		problems      []string
	}{
		"one utility, however it is spelled": {
			a:    in("Wod-Kan Sp. z o.o.", "2021-01-01", water),
			b:    in("WODKAN spółka z ograniczoną odpowiedzialnością", "2024-01-01", water),
			c:    in("„Wod Kan” sp.z o. o", "2018-01-01", water),
			want: "sokoly-2013082: c>a>b",
		},
		"a utility that became a company": {
			a: in("ZGK", "2021-01-01", water), b: in("ZGK Sp. z o.o.", "2024-01-01", water), c: in("ZGK S.A.", "2025-01-01", water),
			want: "sokoly-2013082: a>b>c",
		},
		"two utilities at once": {
			a: in("ZGK", "2024-01-01", water), b: in("Spółka Wodna", "2024-01-01", water),
			want: "sokoly-2013082: a, b",
		},
		"a tariff for each service": {
			a: in("ZGK", "2024-01-01", water), b: in("ZGK", "2024-01-01", sewage), c: in("ZGK", "2025-01-01", sewage),
			want: "sokoly-2013082: a, b>c",
		},
		"one tariff ends two": {
			a: in("ZGK", "2021-01-01", water), b: in("ZGK", "2022-01-01", sewage), c: in("ZGK", "2024-01-01", water+sewage),
			want: "sokoly-2013082: a>c, b>(c)",
		},
		"a renamed utility": {
			a: in("ZGK", "2021-01-01", water), b: in("Wodociągi", "2024-01-01", water+"replaces: A"),
			want: "sokoly-2013082: a>b",
		},
		"a handover in one gmina of two": {
			a: decision("ZGK", sokoly+", "+kolno, "2023-01-01", water), b: decision("ZGK", kolno, "2024-01-01", water),
			want: "kolno-2006032: a>b; sokoly-2013082: a",
		},
		"a service that the gmina does not get": {
			a:    in("ZGK", "2023-01-01", sewage),
			b:    decision("ZGK", sokoly+", "+kolno, "2024-01-01", water+"sewage: [{id: S1, name: A, per_m3: 8, gminas: Kolno}]"),
			want: "kolno-2006032: b; sokoly-2013082: a, b",
		},
		"a draft ends nothing": {
			a: in("ZGK", "2023-01-01", water), b: in("ZGK", "2024-01-01", water+draft), c: in("ZGK", "2023-01-01", water+draft),
			want: "sokoly-2013082: a, c, b", problems: []string{"c.yaml:4:9: warning: the last tariff, a, starts on the same day"},
		},
		"replaces with a slip": {
			a: in("ZGK", "2023-01-01", water), b: in("Wodociągi", "2024-01-01", water+"replaces: [aa]"),
			want: "sokoly-2013082: a, b", problems: []string{`b.yaml:6:11: warning: there is no tariff "aa"; did you mean a?`},
		},
		"replaces a later tariff": {
			a: in("ZGK", "2024-01-01", water), b: in("Wodociągi", "2023-01-01", water+"replaces: a"),
			want: "sokoly-2013082: b, a", problems: []string{"b.yaml:6:11: warning: this does not end a"},
		},
		"two on one day": {
			a: decision("ZGK", sokoly+", "+kolno, "2024-01-01", water), b: decision("zgk", sokoly+", "+kolno, "1.01.2024", water+sewage),
			problems: []string{"a.yaml:4:9: this tariff and b both start in * on 2024-01-01", "b.yaml:4:9: this tariff and a"},
		},
		"replaced on its first day": {
			a: in("ZGK", "2024-01-01", water), b: in("Wodociągi", "2024-01-01", water+"replaces: a"),
			problems: []string{"a.yaml:4:9: this tariff and b", "b.yaml:4:9: this tariff and a", "b.yaml:6:11: warning"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			site := files{"tariffs/a.yaml": c.a, "tariffs/b.yaml": c.b}
			if c.c != "" {
				site["tariffs/c.yaml"] = c.c
			}
			if got := site.load(t, Options{Today: today.Today, Drafts: true}, c.problems...); got != nil && outline(got) != c.want {
				t.Errorf("got %s, want %s", outline(got), c.want)
			}
		})
	}
}
