package facts

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

const (
	capitalised = `\p{Lu}[\pL-]+`
	placeName   = capitalised + `(?: (?:nad )?` + capitalised + `){0,2}`
	legalForm   = `(?i:sp\. ?z ?o\. ?o\.?|spółka z o\. ?o\.?|spółka z ograniczoną odpowiedzialnością|spółka akcyjna|s\.a\.)`
	seat        = `(?: (?:z siedzibą )?(?:we?|WE?) ` + placeName + `)`
	firmStart   = `(?:(?:Gminn|Miejsk|Komunaln|Samorządow|Międzygminn|Miejsko-Gminn|Rejonow)\pL+ |(?:GMINN|MIEJSK|KOMUNALN|SAMORZĄDOW)\pL+ )*` +
		`(?:Zakład|Przedsiębiorstwo|Wodociągi|Spółdzielnia|Związek|Spółka Wodna|ZAKŁAD|PRZEDSIĘBIORSTWO|WODOCIĄGI)`
	gminaKind = `(?:Miasta i Gminy|Gminy i Miasta|Gminy Miejskiej|Gminy Wiejskiej|Gminy|Gminie|Gmina|Miasta|Mieście)`
)

var (
	firm = regexp.MustCompile(firmStart + `(?: (?:i |- |– )?[„"]?` + capitalised + `[”"]?){1,6}?(?:` + seat + ` ` + legalForm + `|[ \n]` + legalForm + seat + `?|` + seat + `)|` +
		firmStart + `(?: (?:i )?` + capitalised + `){1,5}|` + `[„"]?\p{Lu}[\p{Lu}-]{2,}[”"]? ` + legalForm + seat + `?`)
	namedProvider = regexp.MustCompile(`(?m)^(?i:dostawca(?: usług)?|przedsiębiorstwo(?: wodociągowo-kanalizacyjne)?|nazwa przedsiębiorstwa|wnioskodawca) ?[:–-] +(\p{Lu}[^,\n]{3,100})`)

	area       = regexp.MustCompile(`(?i:na (?:terenie|obszarze)|\bw|\bdla)\s+((?i:` + gminaKind + `|gmin:?)\s+` + placeName + `(?:(?:,| i| oraz| I) (?:(?i:` + gminaKind + `) )?` + placeName + `){0,30})`)
	gminaAlone = regexp.MustCompile(`(?m)(?:^Gmina:?|^(?i:taryf|cennik|ogłoszenie)[^\n]{0,100} [-–—] Gmina|(?:Wójt|Urząd|Rada) Gminy) (` + placeName + `)`)
	areaPart   = regexp.MustCompile(`(?:(?i:(` + gminaKind + `))\s+)?(` + placeName + `)`)
	town       = regexp.MustCompile(`(?i)miast|mieście|miejsk`)
	pastName   = regexp.MustCompile(` (?:NA|OD|PRZEZ|DLA|OBOWIĄZ\pL*|Decyzj\pL+|Uchwał\pL+|Nr|Urząd|Wójt\pL*|Rad[ay]|Zakład\pL*|Spółk\pL+|Przedsięb\pL+)(?: .*)?$`)
)

// commonest returns the name that occurs most often, in its spelling with the
// most Polish letters: scans lose them.
func commonest(names []string, keyOf func(string) string, weight func(string) int) string {
	scores, spelling := map[string]int{}, map[string]string{}
	best := ""
	for _, name := range names {
		key := keyOf(name)
		scores[key] += weight(name)
		if known := spelling[key]; len(name) > len(known) || len(name) == len(known) && known == strings.ToUpper(known) {
			spelling[key] = name
		}
		if scores[key] > scores[best] {
			best = key
		}
	}
	return spelling[best]
}

var fullName = regexp.MustCompile(legalForm + `|` + seat)

func utility(text string) string {
	if m := namedProvider.FindStringSubmatch(text); m != nil {
		return m[1]
	}
	names := firm.FindAllString(text, -1)
	for i, name := range names {
		names[i] = strings.ReplaceAll(name, "\n", " ")
	}
	return commonest(names, strings.ToLower, func(name string) int { return 1 + 3*len(fullName.FindAllString(name, 2)) })
}

func gminas(text string) []string {
	var areas []string
	for _, m := range area.FindAllStringSubmatch(text, -1) {
		areas = append(areas, strings.Join(strings.Fields(pastName.ReplaceAllString(m[1], "")), " "))
	}
	if len(areas) == 0 {
		for _, m := range gminaAlone.FindAllStringSubmatch(text, -1) {
			areas = append(areas, "Gmina "+m[1])
		}
	}
	list := commonest(areas, phrase.Fold, func(string) int { return 1 })
	if first, rest, _ := strings.Cut(list, " "); strings.EqualFold(strings.TrimSuffix(first, ":"), "gmin") {
		list = rest
	}
	parts := areaPart.FindAllStringSubmatch(list, -1)
	var names []string
	for _, part := range parts {
		name := pastName.ReplaceAllString(part[2], "")
		if name == strings.ToUpper(name) {
			name = cases.Title(language.Polish).String(name)
		}
		// A town and the rural gmina around it share a name.
		if slices.ContainsFunc(parts, func(other []string) bool { return other[2] == part[2] && other[1] != part[1] }) {
			kind := "Gmina "
			if town.MatchString(part[1]) {
				kind = "Miasto "
			}
			name = kind + name
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}
