package phrase

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"taryfy/wasm/civil"
)

// Period is when a price applies, in whichever ways the text says it. The zero
// Period says nothing.
type Period struct {
	First, Last int // months of the term, from 1; Last is 0 if open
	Days        civil.Span
	Year        int  // a calendar year
	Unmeasured  bool // "period II": First and Last suppose twelve months each
	Follows     bool // "the next year": First and Last suppose that it is the second
	Dayless     bool // only months are named: Days runs from the first to the last of them
	Until       bool // "until month 24": it begins where the one before it ends
	Whole       bool // the whole term
}

// or adds a wider heading's days to months, or its months to days.
func (p Period) or(wider Period) Period {
	switch {
	case p.First == 0 && p.Days == (civil.Span{}) && !p.Whole && (p.Year == 0 || wider.First != 0 && wider.Last-wider.First < 12):
		return wider
	case p.First == 0 && p.Days.To != 0 && wider.Days == (civil.Span{}) && wider.First != 0 && int(p.Days.To-p.Days.From)/30 == wider.Last-wider.First+1:
		p.First, p.Last = wider.First, wider.Last
	}
	return p
}

const (
	monthWord = `(?:miesi[a-z]*|mies\b\.?|m-?c[a-z]*\.?|msc[a-z]*\.?|m-?ce)`
	ordinal   = `(iii|ii|iv|i|[1-4]|pierwsz[a-z]+|drug[a-z]+|trzec[a-z]+)`
)

var (
	monthRanges = []*pattern{
		compile(`\b(\d{1,2})\.?(?:-?go)? ?` + monthWord + `? ?(?:-|do|- do) ?(?:konca )?(\d{1,2})\.?(?:-?go)? ?` + monthWord),
		compile(monthWord + `(?: obowiazywania)?(?: taryfy)?:? ?(?:od )?(\d{1,2})\.? ?(?:-|do) ?(?:` + monthWord + ` )?(\d{1,2})(?:$|[^\d,])`),
		compile(`(?:^|[ (\[])(?:od )?(0|1|13|19|25) ?(?:-|do) ?(12|18|24|36)(?:$|[)\]:]|[,;.]\B| /| ?m\b| (?:i|oraz|cen\w+|netto|brutto)\b| [(\[])`),
		compile(`^(?:od )?(\d{1,2}) ?(?:-|do) ?([1-3]?\d)$`),
		compile(`okresie (?:od )?(\d{1,2}) ?(?:-|do) ?([1-3]?\d)(?:$|[ )\]])`),
	}
	openMonths   = compile(`(?:\bod (13|19|25)|(?:\bdo |^)(12|18|24|36)|\b(?:powyzej|po(?: uplywie)?) (12|18|24))\.?(?:-?go)? ` + monthWord)
	laterYear    = compile(`\b(kolejn|nastepn|ostatni)[a-z]* (?:(6|12|18|24) ` + monthWord + `|roku?\b)`)
	firstMonths  = compile(`\bpierwsz[a-z]+ ([1-9]\d?) ` + monthWord)
	twelveMonths = compile(`\b(pierwsz|drug|trzec)[a-z]+ (?:12|dwanascie|dwunastu) ` + monthWord)
	nthBefore    = compile(`\b(okres )?` + ordinal + `\.?(?:-[a-z]{1,3})? (rok|okres|etap)[a-z]*( rozl| obrach)?`)
	nthAfter     = compile(`\b(rok|okres|etap)[a-z]*(?: obowiazywania)?(?: taryf[a-z]*)?(?: nr)? ` + ordinal + `\b([,.]\d| ?-? ?(?:lat|mies|m-?c|rok|\d+\b[^,.]))?`)
	severalYears = compile(`(?:^|\b(?:w|na|za|od) |[(:-] ?)` + ordinal + `\.?(?: i | oraz | do | ?- ?)` + ordinal + `\.? rok|\b(?:rok|lata|latach) ` + ordinal + `(?: i | ?- ?)` + ordinal + `(?:$|[ :)])`)
	romanMonths  = compile(`\b(?:i|xiii|xix|xxv) ?(?:-|do) ?(?:xii|xviii|xxiv|xxxvi) ` + monthWord + `|\b(?:xiii|xxv) ?(?:-|do) ?(?:xxiv|xxxvi)\b|\bi ?(?:-|do) ?xii$`)
	threeYears   = compile(`\b[i1], (?:ii|2)(?:,| i| oraz) (?:iii|3) rok`)
	romanWord    = compile(`\b[ivx]+\b`)
	nthAlone     = compile(`\bw (drugim|trzecim)(?: zas| natomiast| juz)?$`)
	capitalI     = compile(`\bI\b`)
	calendarYear = compile(`(?:^|[ (])(20\d\d)(?:$|[ )r/-])`)
)

var spelledMonths = strings.NewReplacer(
	"dwudziestego czwartego", "24", "dwudziestego piatego", "25", "trzydziestego szostego", "36",
	"pierwszego", "1", "dwunastego", "12", "trzynastego", "13", "osiemnastego", "18", "dziewietnastego", "19",
)

// cutPeriod reads a period and returns the folded text without its months, so
// that "months 1-12" is not taken for a charge per month.
func cutPeriod(text, folded string) (Period, string) {
	var period Period
	period.Days, period.Whole = DaysOf(folded), Says("whole-term", folded)
	if period.Days == (civil.Span{}) {
		period.Days, period.Dayless, folded = cutLooseDays(folded)
	}
	rest := romanMonths.full().ReplaceAllStringFunc(anyDay.ReplaceAllString(folded, "#"), func(months string) string {
		return romanWord.full().ReplaceAllStringFunc(months, func(word string) string { return strconv.Itoa(roman(word)) })
	})
	if strings.Contains(rest, "ego miesiac") {
		rest = spelledMonths.Replace(rest)
	}
	for _, wording := range monthRanges {
		if m := wording.FindStringSubmatch(rest); m != nil {
			first, last := atoi(m[1]), atoi(m[2])
			if first%12 == 0 { // "12-24" means the months after the twelfth
				first++
			}
			if first < last && !strings.Contains(rest, "grupy "+m[1]) {
				period.First, period.Last = first, last
				return period, wording.ReplaceAllString(rest, " ")
			}
		}
	}
	if m := openMonths.FindStringSubmatch(rest); m != nil {
		period.First, period.Last, period.Until = max(atoi(m[1]), atoi(m[3])+1), atoi(m[2]), m[2] != ""
		return period, strings.Replace(rest, m[0], " ", 1)
	}
	if m := laterYear.FindStringSubmatch(rest); m != nil {
		length := cmp.Or(atoi(m[2]), 12)
		period.First, period.Last, period.Unmeasured, period.Follows = length+1, 2*length, true, m[1] != "ostatni"
		if !period.Follows {
			period.First, period.Last = 37-length, 36
		}
		return period, strings.Replace(rest, m[0], " ", 1)
	}
	if m := firstMonths.FindStringSubmatch(rest); m != nil {
		period.First, period.Last = 1, atoi(m[1])
		return period, strings.Replace(rest, m[0], " ", 1)
	}
	if m := severalYears.FindStringSubmatch(rest); m != nil && ordinalValue(m[1]+m[3]) < ordinalValue(m[2]+m[4]) && (m[1] != "i" || capitalI.MatchString(text)) {
		period.First, period.Last = ordinalValue(m[1]+m[3])*12-11, ordinalValue(m[2]+m[4])*12
		return period, strings.Replace(rest, m[0], " ", 1)
	}
	if nth, unit, words := nthPeriod(text, rest); nth > 0 {
		period.First, period.Last, period.Unmeasured = nth*12-11, nth*12, unit != "rok"
		return period, strings.Replace(rest, words, " ", 1)
	}
	const longestYearHeading = 48
	if m := calendarYear.FindStringSubmatch(rest); m != nil && period.Days == (civil.Span{}) && len(rest) <= longestYearHeading {
		period.Year = atoi(m[1])
		rest = strings.ReplaceAll(rest, "rok", "")
	}
	return period, rest
}

// Periods returns the different periods that a line of headings names, in order.
func Periods(text string) (periods []Period) {
	folded := threeYears.ReplaceAllString(Fold(text), "1 rok, 2 rok, 3 rok")
	for _, wording := range append([]*pattern{dayRange, nthBefore, nthAfter}, monthRanges...) {
		var found []Period
		for _, words := range wording.FindAllString(folded, 64) {
			if period, _ := cutPeriod(text, words); period != (Period{}) && !slices.Contains(found, period) {
				found = append(found, period)
			}
		}
		if len(found) > 1 && (found[0].First == 1 && found[1].First == 1 || found[0].Days.From != 0 && found[0].Days.From == found[1].Days.From) {
			found = found[1:] // the whole term, named before its parts
		}
		if len(found) >= len(periods) {
			periods = found
		}
	}
	return periods
}

// nthPeriod reads "II rok", "rok 2", "drugi okres" and the like.
func nthPeriod(text, folded string) (nth int, unit, words string) {
	// A small "i" is the word for "and".
	valid := func(word string) bool { return word != "i" || capitalI.MatchString(text) }
	if m := twelveMonths.FindStringSubmatch(folded); m != nil {
		return ordinalValue(m[1]), "rok", m[0]
	}
	if m := nthBefore.FindStringSubmatch(folded); m != nil && m[1] == "" && m[4] == "" && valid(m[2]) {
		return ordinalValue(m[2]), m[3], m[0]
	}
	if m := nthAfter.FindStringSubmatch(folded); m != nil && m[3] == "" && valid(m[2]) {
		return ordinalValue(m[2]), m[1], m[0]
	}
	if m := nthAlone.FindStringSubmatch(folded); m != nil {
		return ordinalValue(m[1]), "rok", m[0]
	}
	return 0, "", ""
}

func ordinalValue(word string) int {
	for i, stem := range []string{"pierwsz", "drug", "trzec"} {
		if strings.HasPrefix(word, stem) {
			return i + 1
		}
	}
	return cmp.Or(roman(word), atoi(word))
}

// atoi reads digits that a pattern has matched, and gives 0 for anything else.
func atoi(digits string) int {
	n, err := strconv.Atoi(digits)
	if err != nil {
		return 0
	}
	return n
}

var romanForm = compile(`^(x{0,3})(ix|iv|v?i{0,3})$`)

// roman reads a lower-case Roman numeral up to 39, and gives 0 for anything else.
func roman(word string) int {
	m := romanForm.FindStringSubmatch(word)
	if m == nil {
		return 0
	}
	units := map[string]int{"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5, "vi": 6, "vii": 7, "viii": 8, "ix": 9}
	return 10*len(m[1]) + units[m[2]]
}
