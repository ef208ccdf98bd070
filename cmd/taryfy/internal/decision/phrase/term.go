package phrase

var (
	onlyDates = compile(`^(?:[\d\W]|\br\b)+$`)
	oneDate   = compile(`^` + DateWording + yearWord + `$`)

	termCalled  = compile(`okres |trwania`)
	termWording = compile(`(?:(?:na|przez)(?: okres)?|w okresie|(?:czas trwania|okres obowiazywania)(?: taryfy)?:?) (?:od 1 (?:miesiaca )?do )?(\d{1,2}|trzech|dwoch|jednego)(?:-ch)? (lat|rok|mies)`)
)

// DatesPrices reports whether a period named in a title or a sentence is that of
// the tariff's prices.
func DatesPrices(text string) bool {
	folded := Fold(text)
	if anyDay.MatchString(folded) && Says("other-dates", folded) || oneDate.MatchString(folded) {
		return false
	}
	return Says("dated-prices", folded) || onlyDates.MatchString(folded) || dayRange.MatchString(folded) || !anyDay.MatchString(folded) && !calendarYear.MatchString(folded)
}

// TermMonths reads "na okres 3 lat" and the like in folded text, or returns 0.
func TermMonths(folded string) int {
	m := termWording.FindStringSubmatch(folded)
	if m == nil {
		return 0
	}
	count := max(atoi(m[1]), map[string]int{"jednego": 1, "dwoch": 2, "trzech": 3}[m[1]])
	if m[2] != "mies" {
		count *= 12
	}
	// A shorter time is that of a bill or of one price, unless it is called the term.
	if count < 18 && !termCalled.MatchString(m[0]) {
		return 0
	}
	return count
}
