package phrase

import (
	"regexp"
	"strings"
)

var (
	itemStart = regexp.MustCompile(`^(?:\(?\[?(?:zl|pln)\b|(?:cen[ay]|stawk[ai]|oplat[ay]|abonament|doplata|wysokosc|wielkosc|kwota|netto|brutto|woda|scieki|kanalizacja|razem|w tym|za|dostaw[ay]|dostarcz[aeo]n\w+|odprowadz[aeo]n\w+|zaopatrzenie|zbiorowe|pobor|odbior|usluga|stal[ay]|zmienn[ay]|skladnik|(?:1 ?)?m3)\b|(?:miesieczna|kwartalna) (?:oplata|stawka))`)
	itemWord  = regexp.MustCompile(`(?i)(?:^|[ :(–-])(?:cena|stawka|op[łl]ata|abonament|woda|ścieki)(?:$|[ :])`)
)

// IsItem reports whether a label begins by naming what is charged for, rather
// than who is charged.
func IsItem(label string) bool {
	return itemStart.MatchString(Fold(Unlisted(label))) && !IsTail(label)
}

var tailStart = regexp.MustCompile(`^(?:odprowadzania|zaopatrzenia|zbiorowego|(?:us[łl]ugi? )?(?:w )?zakresie) `)

// IsTail reports whether a line's grammar makes it the end of a description, which
// may name the customer's other service.
func IsTail(line string) bool { return tailStart.MatchString(line) }

// CutItem splits running text where it turns from who is charged to what for.
func CutItem(text string) (before, item string) {
	at := itemWord.FindStringIndex(text)
	if at == nil {
		return text, ""
	}
	return text[:at[0]], text[at[0]:]
}

var (
	stockWords = regexp.MustCompile(`^(?:cen|staw|oplat|abon|netto|brutto|wod[aye]$|sciek|kanaliz|wodociag|dostaw|dostarcz|odprowadz|zaopatrz|zbiorow|pob[oi]?r|odbior|odebran|odb$|oczyszcz|uslug|zuzy|stal|zmienn|skladnik|wysokosc|wielkosc|kwota|jednostk|miar|miesi|mies$|m-?c|msc|kwarta|okres|rozlicz|obowiaz|taryf|now[aey]$|podat|vat|pln|zlot|metr|szesc|rok|wynos|bedzie|kazd|jeden|dnia|pierwsz|drug|trzec|oraz|dla$|plus|iii$|grup|wyszczeg|rodzaj|wartosc|zatwierdz|nastepuj)`)
	word       = regexp.MustCompile(`(?:stref|rejon|obszar|wariant|kategori|klas|podgrup|typ)[a-z]{0,2} (?:nr )?(?:\d+|[ivx]+|[a-h])\b|dn ?\d+|\d+(?:,\d+)? ?(?:mm|m3/h)|[a-z][a-z-]{2,}`)
)

// Gist returns the stems of a label's words beyond those that any price's label
// has. Two labels with one gist name the same customers, in whatever case.
func Gist(label string) string {
	const stem = 6
	var kept []string
	for _, w := range word.FindAllString(anyDay.ReplaceAllString(Fold(label), ""), -1) {
		if w[0] >= 'a' && !strings.HasPrefix(w, "dn") {
			if stockWords.MatchString(w) {
				continue
			}
			if space := strings.LastIndexByte(w, ' '); space > 0 { // "strefa 2"
				w = w[:3] + w[space+1:]
			} else {
				w = strings.TrimRight(w[:min(len(w), stem)], "aeiouy")
			}
		}
		kept = append(kept, w)
	}
	return strings.Join(kept, " ")
}

// Topic is what a column that holds no prices is about.
type Topic int

// The columns whose bare numbers mean something other than money.
const (
	RowNumbers Topic = iota + 1
	BillingPeriods
	PricePeriods
	Groups
)

var topicClues = []clue[Topic]{
	when(RowNumbers, `^(?:l\.? ?p|poz|nr)\.?$`),
	when(BillingPeriods, `^(?:okres|cykl)\w* (?:rozl|obrach)|^czestotliwosc`),
	when(PricePeriods, `^(?:rok|okres|lata|miesiace)(?: obowiazywania)?(?: nowej)?(?: taryf\w*)?$`),
	when(Groups, `grup|^gr\.?$|symbol|\btgo\b|^oznaczenie|^taryfa$`),
}

// TopicOf reads the heading of a column or a row.
func TopicOf(heading string) Topic { return firstMeaning(topicClues, Fold(heading)) }
