package check

import "testing"

func TestNamesThatCouldBeOneUtility(t *testing.T) {
	const zgk, pwik = "Zakład Gospodarki Komunalnej w Sokołach", "Przedsiębiorstwo Wodociągów i Kanalizacji Sp. z o.o. w Ełku"
	for want, pairs := range map[bool][][2]string{
		true: {
			{zgk, "ZGK"}, {zgk, "Z.G.K. Sokoły"}, {zgk, "ZGK sp. z o.o. z siedzibą w Sokołach"}, {zgk, "Zakł. Gosp. Kom."}, {zgk, "ZGKiM"}, {zgk, "GZGK"},
			{zgk, "Zakład Gospodarki Komunalnej"}, {zgk, "Zakład Gospodraki Komunalnej w Sokołach"}, {zgk, "Zakład Gospodarki Komunalnej w Sokłoach"},
			{zgk, "Gminny Zakład Gospodarki Komunalnej i Mieszkaniowej"}, {zgk, "Zakład Komunalny"}, {zgk, "Zakład Gosp. Komunalnej Gminy Sokoły"},
			{pwik, "PWiK"}, {pwik, "PWK Ełk"}, {pwik, "Wod-Kan"}, {pwik, "Przeds. Wod. i Kan."}, {pwik, "Wodociągi i Kanalizacja"},
			{"OPTIMA Sp. z o.o. w Olecku", "Optima"}, {"OPTIMA", "Optyma"}, {"ZGK", "ZGKiM"}, {"Gmina Sokoły", "Urząd Gminy Sokoły"},
			{"Komunalny Zakład Budżetowy", "Budżetowy Zakład Komunalny"}, {"Spółdzielnia Kółek Rolniczych w Sokołach", "SKR Sokoły"},
		},
		false: {
			{zgk, pwik}, {zgk, "ZGK w Łapach"}, {zgk, "Spółka Wodna w Sokołach"}, {zgk, "Gmina Sokoły"}, {zgk, "Zakład Mleczarski Sokoły"}, {zgk, "ZWiK"},
			{"Spółka Wodna Rzeka", "Spółka Wodna Las"}, {"ZGK", "PWiK"}, {"Wodociągi Podlaskie", "Wodociągi Wiejskie"}, {"Aquanet", "Ekowod"}, {"№", "ZGK"},
			{"Spółdzielnia Kółek Rolniczych", "Spółdzielnia Mieszkaniowa"},
		},
	} {
		for _, pair := range pairs {
			if couldBeOneUtility(pair[0], pair[1], "Gmina Sokoły") != want || couldBeOneUtility(pair[1], pair[0], "Gmina Sokoły") != want {
				t.Errorf("%q and %q: want %t", pair[0], pair[1], want)
			}
		}
	}
}
