package phrase

import (
	"strconv"
	"strings"
	"unicode"

	"taryfy/wasm/civil"
)

const (
	monthName = `(?:sty|lut|mar|kwi|maj|cze|lip|sie|wrz|paz|lis|gru)[a-z]*`
	// DateWording matches a date in folded text.
	DateWording = `(?:\d{4}[-./]\d\d[-./]\d\d\b|\d{1,2}(?: ?[./-] ?\d{1,2} ?[./-] ?|[ -]` + monthName + `[ -]|[ .][ivx]{1,4}[ .])\d{4})`
	yearWord    = `(?: ?r\b\.?| roku)?`
	shortDate   = `(\d{1,2}\.\d\d)\.(\d\d)`
	monthOfYear = `(` + monthName + ` |\d\d[./]|[ivx]{1,4}[ .])(20\d\d)`
)

var (
	dayRange   = compile(`(` + DateWording + `|\d{1,2} ` + monthName + `|\b\d{1,2}\.\d\d\.?)` + yearWord + `(?: ?(?:-|do|- do) ?| )(?:dnia |dn\. ?)?(` + DateWording + `)`)
	oneDay     = compile(`(^|\bod:? |\bdo:? |\bz dniem |w zycie )(?:dnia:? |dn\. ?)?(` + DateWording + `)`)
	anyDay     = compile(DateWording)
	yearFirst  = compile(`^\d{4}`)
	shortRange = compile(`\b` + shortDate + yearWord + ` ?(?:-|do) ?` + shortDate + `\b`)
	monthRange = compile(`\b` + monthOfYear + yearWord + ` ?(?:-|do) ?(?:konca )?` + monthOfYear)
)

// Date reads a match of DateWording; it returns 0 for a day that does not exist.
// Polish writes the day first, with slashes too.
func Date(folded string) civil.Date {
	plain := strings.ReplaceAll(folded, "/", ".")
	if yearFirst.MatchString(plain) {
		plain = strings.ReplaceAll(plain, ".", "-")
	} else if strings.ContainsFunc(plain, unicode.IsLetter) {
		plain = strings.ReplaceAll(plain, "-", " ")
	}
	day, err := civil.Parse(plain)
	if err != nil {
		return 0
	}
	return day
}

// DaysOf reads "from … to …", "from …" or "to …" in folded text. The date of an
// act ("z dnia …") is none of these.
func DaysOf(folded string) civil.Span {
	if m := dayRange.FindStringSubmatch(folded); m != nil {
		from, to := Date(m[1]), Date(m[2])
		if from == 0 && to != 0 { // the year is given once
			from = Date(m[1] + " " + strconv.Itoa(to.Year()))
		}
		if from != 0 && from < to {
			return civil.Span{From: from, To: to}
		}
	}
	switch m := oneDay.FindStringSubmatch(folded); {
	case m == nil, m[1] == "" && len(folded) > len(m[2])+len(" roku"):
		return civil.Span{}
	case strings.HasPrefix(m[1], "do"):
		return civil.Span{To: Date(m[2])}
	default:
		return civil.Span{From: Date(m[2])}
	}
}

// cutLooseDays reads a range with two-digit years or with no days, and returns
// the folded text without it.
func cutLooseDays(folded string) (days civil.Span, dayless bool, rest string) {
	if m := shortRange.FindStringSubmatch(folded); m != nil {
		days, rest = civil.Span{From: Date(m[1] + ".20" + m[2]), To: Date(m[3] + ".20" + m[4])}, strings.Replace(folded, m[0], "#", 1)
	} else if m := monthRange.FindStringSubmatch(folded); m != nil {
		from, next := firstOfMonth(m[1], m[2]), firstOfMonth(m[3], m[4])
		if next != 0 && m[1] != m[3] { // from May to May is a year, not thirteen months
			next = next.AddMonths(1)
		}
		days, dayless, rest = civil.Span{From: from, To: next - 1}, true, strings.Replace(folded, m[0], "#", 1)
	}
	if days.From == 0 || days.To <= days.From {
		return civil.Span{}, false, folded
	}
	return days, dayless, rest
}

func firstOfMonth(month, year string) civil.Date {
	month = strings.TrimRight(month, " ./")
	number := max(atoi(month), roman(month))
	if number == 0 && len(month) >= 3 {
		number = 1 + strings.Index("sty lut mar kwi maj cze lip sie wrz paz lis gru", month[:3])/4
	}
	return Date("1." + strconv.Itoa(number) + "." + year)
}
