package phrase

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"taryfy/wasm/number"
)

// Amount is a number that could be a price, and its place in a text.
type Amount struct {
	Value      decimal.Decimal
	Start, End int
}

// reach is how many bytes on either side of a number can say what it is.
const reach = 16

var (
	digitRun   = regexp.MustCompile(`[1-9]\d{0,2}(?: \d{3})+,\d+|\d+(?:[.,]\d+)*`)
	currency   = regexp.MustCompile(`(?i)^(?:,[-–—](?: |$)|(?:,[-–—])? ?(?:z[łl]|pln))`)
	quantity   = regexp.MustCompile(`(?i)^ ?(?:%|mg|mm|r\.|proc)`)
	volume     = regexp.MustCompile(`^ ?m ?[3³]`)
	reference  = regexp.MustCompile(`(?i)(?:\b(?:pkt|art|ust|poz|nr|tabel\w*|godz|od|do)\.? ?|§ ?|[\pL\d][./])$`)
	dateOrCode = regexp.MustCompile(`^0\d|\.(?:19|20)\d\d$`)
	titleAhead = regexp.MustCompile(`^\.|^ \p{Lu}\pL`)
	goesOn     = regexp.MustCompile(`^\.[\pL\d]`)
	// Half of an amount, as in "4, 50 zł", "4,5O" or "4 zł 50 gr", is no amount.
	tornBefore  = regexp.MustCompile(`[\dOlI] ?[.,] ?$`)
	tornAfter   = regexp.MustCompile(`^(?:[OolISB]+(?:$|[^\pL])| ?z[łl]\.? (?:i )?\d\d? ?gr\b)`)
	labelBefore = regexp.MustCompile(`(?i)(?:grupa|gr\.|nr|rok) $`)
)

// Amounts finds the numbers in running text that have a fraction or a currency
// and are not a date, a case number, a reference, a quantity or list numbering.
func Amounts(text string) []Amount {
	var found []Amount
	for _, at := range digitRun.FindAllStringIndex(text, -1) {
		start, end := at[0], at[1]
		before := text[max(0, start-reach):start]
		if space := strings.IndexByte(text[start:end], ' '); space > 0 && (labelBefore.MatchString(before) || endsInLetter(before)) {
			start, before = start+space+1, " " // "Grupa 1 185,79" has no thousands
		}
		value, err := number.Parse(text[start:end])
		if err == nil && couldBePrice(before, text[start:end], text[end:min(len(text), end+reach)]) {
			found = append(found, Amount{value, start, end})
		}
	}
	return found
}

func endsInLetter(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return unicode.IsLetter(last)
}

func couldBePrice(before, digits, after string) bool {
	switch {
	case tornBefore.MatchString(before) && !strings.ContainsAny(digits, ".,"), tornAfter.MatchString(after):
		return false
	case currency.MatchString(after):
		return true
	case !strings.ContainsAny(digits, ".,"), endsInLetter(before), quantity.MatchString(after):
		return false
	case volume.MatchString(after) && (before != "" || len(digits)-strings.IndexAny(digits, ".,") != len(",00")): // alone in a cell, "4,59 m3" is a price
		return false
	case strings.Contains(digits, ","):
		return true
	}
	// A point also numbers chapters, and separates dates and case numbers.
	numbering := strings.Trim(before, "-•*# ") == "" && (titleAhead.MatchString(after) || len(digits)-strings.IndexByte(digits, '.') == 2 && after != "")
	pair := strings.HasSuffix(before, "/") && len(before) > 4 && before[len(before)-4] == '.'
	return pair || !numbering && !reference.MatchString(before) && !dateOrCode.MatchString(digits) && !goesOn.MatchString(after)
}

// unitWords may stand beside an amount without making a sentence of it.
const unitWords = `z[łl](?:otych|ote|oty)?\.?|pln|(?:/ ?)?(?:netto|brutto)|(?:\+|plus|z|bez|w tym) ?(?:\d+ ?% ?)?(?:podat\pL+ )?vat(?: ?\d+ ?%)?|` +
	`m ?[3³]|(?:/|za|na|od) ?(?:ka[żz]dy |jeden )?(?:\d{1,2} ?)?(?:m ?[3³]|metr sze\pL+|m-?c\pL*\.?|msc\.?|miesi\pL+|mies\.?|kwarta[łl]|rok|p\b|odb\.|odbiorc[ęeyaą]|odb|okres(?: rozl\pL*\.?)?)|` +
	`miesi[ęe]cznie|kwartalnie|rocznie`

var (
	onlyUnits   = regexp.MustCompile(`(?i)^(?:` + unitWords + `| \d\)|[ ()\[\]/*:;=+¹²³⁴⁵⁶⁷⁸⁹⁾–−—]|[,-]-?)*[.|]?$`)
	unitsAhead  = regexp.MustCompile(`(?i)^(?:[ (\[]*(?:` + unitWords + `)[)\]]?)*`)
	wholeNumber = regexp.MustCompile(`^\d{1,4}$`)
)

// IsPrice reports whether a cell holds amounts and nothing else but their units.
func IsPrice(cell string) bool {
	const longest = 160
	if len(cell) > longest {
		return false
	}
	cell = strings.ReplaceAll(cell, "\n", " ")
	amounts, from := Amounts(cell), 0
	for _, amount := range amounts {
		if !onlyUnits.MatchString(cell[from:amount.Start]) {
			return false
		}
		from = amount.End
	}
	return len(amounts) > 0 && onlyUnits.MatchString(cell[from:])
}

// IsWhole reports whether a cell is a bare whole number, which only its column
// can tell from a row's or a group's number.
func IsWhole(cell string) bool { return wholeNumber.MatchString(cell) }

var garbled = regexp.MustCompile(`^[\dOolIS|]{1,3} ?[,.;:' ] ?[\dOolISB|]{2}(?: ?z.)?$|^\d{1,3}[.,]\d{7,}$|^\d{1,2},(?:\d\S|\S\d)$|^\S,\d\d$`)

// IsGarbled reports whether a cell that is no price looks like a misread one.
func IsGarbled(cell string) bool { return garbled.MatchString(cell) }

// IsGrossOf reports whether gross is net plus the VAT on water, within a grosz.
func IsGrossOf(gross, net decimal.Decimal) bool {
	for _, percent := range []int64{108, 107} {
		if gross.GreaterThan(net) && net.Mul(decimal.New(percent, -2)).Round(2).Sub(gross).Abs().LessThanOrEqual(decimal.New(1, -2)) {
			return true
		}
	}
	return false
}
