package phrase

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Symbol is the name by which a document refers to a tariff group.
type Symbol struct {
	Printed string // "Grupa II"
	Key     string // "2": the same for every way of writing it
}

const (
	groupWord = `(?i:(?:taryfow[aey] )?(?:grup[aęeyi]?e?|gr\.|gr\b)(?: taryfow[aey]j?)?(?: odbiorc[óo]w)?(?: us[łl]ug)?(?: nr\.?)?(?::| [–-])? ?)`
	// A code has a digit, or capitals joined by marks: W1, K 2a, W.G1.A, WSB-WG-W.
	code    = `[A-ZŚ][A-ZŚ.]{0,5}(?:[a-z]{1,2})?[ _-]?\d{1,3}(?:[._/-]?[A-Za-z\d]\b|[./-][A-Z\d]+)*|[A-ZŚ]{1,4}(?:[-./_][A-ZŚŻ\d]{1,5})+|[WSŚK] [IVX]{1,4}`
	numeral = `\d{1,3}(?:\.\d{1,2})?[A-Za-z]?|[IVX]{1,6}(?: ?[A-H]\b|[a-h])?|[A-ZŚ]{1,4}`
	// In a column of groups, any word with a digit and a capital is a symbol: 2W/e, I.1.
	anyCode = `\d{1,2}[./-]?\p{Lu}[\pL\d./-]{0,8}|\p{Ll}?\p{Lu}[\pL./-]{0,5}\d[\pL\d./-]{0,6}`
	// A scan reads I and 1 as any stroke.
	misreadRoman = `[VX]?[Il|!]{1,3}|[l|][VX]`
	boundary     = `(?:\.?$|\.? |\.?[,:;)(–—-])`
)

var (
	ordinalNames   = strings.Fields("pierwsza druga trzecia czwarta piąta szósta siódma ósma dziewiąta dziesiąta")
	foldedOrdinals = strings.Fields(Fold(strings.Join(ordinalNames, " ")))
	namedSymbol    = regexp.MustCompile(`^(` + groupWord + `(?:od )?(` + code + `|` + numeral + `|` + misreadRoman + `|(?i:` + strings.Join(ordinalNames, "|") + `)|(?:[ivx]{2,5}|[wsk]\d{1,2})))` + boundary)
	symbolFirst    = regexp.MustCompile(`^(([IVX]{1,5}|\d{1,2})\.? (?i:grupa(?: taryfowa)?))(?:$| ?[:–—-]| [a-z(])`)
	codeSymbol     = regexp.MustCompile(`^((` + code + `))` + boundary)
	loneSymbol     = regexp.MustCompile(`^((` + numeral + `|[wsk]\d{1,2}|` + anyCode + `))(?:\.?$| [–—-] )`)
	nextSymbol     = regexp.MustCompile(`^ ?(,|i |oraz |do |[–—/+-]) ?(` + groupWord + `?(` + code + `|\d{1,2}[A-Za-z]?|[IVX]{1,6}|[A-H]))` + boundary)
	notSymbol      = regexp.MustCompile(`^(?:dn\d.*|m3|vat.*|pln|lp|zl|(?:od|do|za|na|po)\d.*|rok.*|nr\d+|art\d+|nip.*|krs.*|tgo|ppoz|q\d.*)$`)
	// The end of "GRUPA" is no group A.
	capitalEnding  = regexp.MustCompile(`(?:GRUP|TARYFOW|ODBIORC)[A-Z]+$`)
	letterAndRoman = regexp.MustCompile(`^([wsk])[ .-]?([ivx]+)$`)
	keyParts       = regexp.MustCompile(`^([a-z]*?)(\d+)$`)
	strokes        = strings.NewReplacer("l", "I", "|", "I", "!", "I")
	keyMarks       = strings.NewReplacer(" ", "", ".", "", "-", "", "_", "")
	unitAhead      = regexp.MustCompile(`^ ?-? ?(?:mies|m-?c|m ?[3³]|rok|,\d\d\b)`)
)

// Symbols reads the group symbols at the start of a text ("Grupa I i II",
// "W1–W3") and returns the description after them. A numeral or letter on its
// own counts only if lone is set, as it is in a column of groups.
func Symbols(text string, lone bool) (symbols []Symbol, rest string) {
	forms := []*regexp.Regexp{namedSymbol, symbolFirst, codeSymbol}
	if lone {
		forms = append(forms, loneSymbol)
	}
	for _, form := range forms {
		m := form.FindStringSubmatch(text)
		if m == nil || notSymbol.MatchString(symbolKey(m[2])) || capitalEnding.MatchString(m[1]) {
			continue
		}
		symbols, rest = moreSymbols(splitRange(m[1], m[2]), text[len(m[1]):])
		return symbols, strings.TrimLeft(rest, " .,:;–—-")
	}
	return nil, text
}

// splitRange tells the range "W1-W3" from a single code with a hyphen.
func splitRange(printed, symbol string) []Symbol {
	if from, to, found := strings.Cut(symbol, "-"); found && (keyParts.MatchString(Fold(from)) || roman(Fold(from)) > 0) {
		first := Symbol{strings.TrimSuffix(printed, "-"+to), symbolKey(from)}
		if between := upTo(first, symbolKey(to)); len(between) > 0 {
			return append([]Symbol{first}, between...)
		}
	}
	return []Symbol{{printed, symbolKey(symbol)}}
}

func moreSymbols(symbols []Symbol, rest string) ([]Symbol, string) {
	const most = 100
	for len(symbols) < most {
		m := nextSymbol.FindStringSubmatchIndex(rest)
		if m == nil || unitAhead.MatchString(rest[m[5]:]) {
			break
		}
		joiner, next := rest[m[2]:m[3]], Symbol{rest[m[4]:m[5]], symbolKey(rest[m[6]:m[7]])}
		added := []Symbol{next}
		if joiner == "do " || strings.ContainsAny(joiner, "–—-") {
			added = upTo(symbols[len(symbols)-1], next.Key)
		}
		if len(added) == 0 {
			break
		}
		symbols, rest = append(symbols, added...), rest[m[5]:]
	}
	return symbols, rest
}

// upTo returns the symbols after first and up to last, if the two make a range.
func upTo(first Symbol, lastKey string) (symbols []Symbol) {
	const longest = 60
	from, to := keyParts.FindStringSubmatch(first.Key), keyParts.FindStringSubmatch(lastKey)
	if from == nil || to == nil || from[1] != to[1] || atoi(to[2])-atoi(from[2]) > longest {
		return nil
	}
	for n := atoi(from[2]) + 1; n <= atoi(to[2]); n++ {
		key := from[1] + strconv.Itoa(n)
		printed := strings.ToUpper(key)
		if from[1] == "" {
			printed = "Grupa " + key
		}
		symbols = append(symbols, Symbol{printed, key})
	}
	return symbols
}

func symbolKey(symbol string) string {
	folded := Fold(symbol)
	if n := roman(Fold(strokes.Replace(symbol))); n > 0 {
		return strconv.Itoa(n)
	}
	if n := slices.Index(foldedOrdinals, folded); n >= 0 {
		return strconv.Itoa(n + 1)
	}
	if m := letterAndRoman.FindStringSubmatch(folded); m != nil && roman(m[2]) > 0 {
		return m[1] + strconv.Itoa(roman(m[2]))
	}
	if folded != "" && folded[0] >= '0' && folded[0] <= '9' {
		return folded // 1.1 is not 11
	}
	return keyMarks.Replace(folded)
}

var serviceLetter = regexp.MustCompile(`^([wsk])(?:gr)?(\d+[a-z]?)$`)

// Service returns the service that a symbol such as W1 or K2 hints at.
func (s Symbol) Service() Service {
	switch m := serviceLetter.FindStringSubmatch(s.Key); {
	case m == nil:
		return 0
	case m[1] == "w":
		return Water
	}
	return Sewage
}

// Number returns the key without its service letter, so that W1 can meet Grupa 1.
func (s Symbol) Number() string { return serviceLetter.ReplaceAllString(s.Key, "$2") }
