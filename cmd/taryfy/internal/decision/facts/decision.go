package facts

import (
	"regexp"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/wasm/civil"
)

// Decision identifies the act that approved a tariff.
type Decision struct {
	Authority, Number string
	Date              civil.Date
	OddNumber         bool // not in the regulator's pattern, so perhaps misread
}

var (
	regulator = regexp.MustCompile(`(?i:Dyrektor\pL*\s+(?:Regionalnego\s+Zarządu\s+Gospodarki\s+Wodnej|RZGW)[\pL\s]{0,60}?)\s(we?\s\p{Lu}\p{Ll}+)`)

	regularNumber = regexp.MustCompile(`\b(?:[A-Z]{1,2}\.R[A-Z]{2}|K[A-Z]{2})\.0?70\.\d+(?:\.\d+)?\.20\d\d(?:\.[A-Z]{1,3}\b)?`)
	markedNumber  = regexp.MustCompile(`(?m)(?:^(?i:znak(?: sprawy)?):?|(?i:decyzj\pL+ (?:nr|znak)):?) (\p{Lu}[\pL\d./ -]{3,30}?[./]20\d\d)\b`)

	letterhead   = regexp.MustCompile(`(?m)^[a-z -]{3,30}, (?:dnia |dn\. )?(` + phrase.DateWording + `)(?: ?r\.?| roku)?(?: \S+)?$`)
	decisionLine = regexp.MustCompile(`(?m)^d ?e ?c ?y ?z ?j ?a\b`)
	dated        = regexp.MustCompile(`z\sdnia:?\s(` + phrase.DateWording + `)`)
	ofRegulator  = regexp.MustCompile(`decyzj|dyrektora\sregionalnego`)
	ofOtherAct   = regexp.MustCompile(`ustaw|rozporzadz|uchwal|wojt|burmistrz|prezydent|zezwol|pozwol|umow|wnios|pism|dotychczas|poprzedni`)
)

func decision(text string) (d Decision) {
	if m := regulator.FindStringSubmatch(text); m != nil {
		d.Authority = "Dyrektor RZGW " + strings.Join(strings.Fields(m[1]), " ")
	}
	if d.Number = regularNumber.FindString(text); d.Number == "" {
		if m := markedNumber.FindStringSubmatch(text); m != nil {
			d.Number, d.OddNumber = m[1], true
		}
	}
	d.Date = decisionDate(foldLines(text))
	return d
}

func foldLines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = phrase.Fold(line)
	}
	return strings.Join(lines, "\n")
}

func decisionDate(folded string) civil.Date {
	if title := decisionLine.FindStringIndex(folded); title != nil {
		if m := letterhead.FindStringSubmatch(folded[:title[0]]); m != nil {
			return phrase.Date(m[1])
		}
	}
	const reach, lookBack = 220, 60
	for _, m := range dated.FindAllStringSubmatchIndex(folded, -1) {
		before := folded[max(0, m[0]-reach):m[0]]
		acts := ofRegulator.FindAllStringIndex(before, -1)
		if len(acts) == 0 {
			continue
		}
		act := acts[len(acts)-1][0]
		if lead := before[max(0, act-lookBack):act]; !ofOtherAct.MatchString(before[act:]) && !strings.Contains(lead, "dotychczas") && !strings.Contains(lead, "wojt") && !strings.Contains(lead, "zezwol") {
			return phrase.Date(folded[m[2]:m[3]])
		}
	}
	return 0
}
