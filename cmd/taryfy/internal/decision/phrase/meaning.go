package phrase

import (
	"cmp"
	"strings"
)

// Service is what a price pays for. In every type here, zero means "not said".
type Service int

// Both is Water and Sewage together.
const (
	Water Service = 1 << iota
	Sewage
	Both = Water | Sewage
)

// Single returns the service if it is one alone, else zero.
func (s Service) Single() Service { return s % Both }

// Kind tells the price of a cubic metre from a standing charge.
type Kind int

// The kinds of price.
const (
	Volume Kind = iota + 1
	Standing
)

// Tax tells whether an amount includes VAT.
type Tax int

// The two sides of VAT.
const (
	Net Tax = iota + 1
	Gross
)

// Per is how many months a standing charge covers, or PerBill.
type Per int

// PerBill is a charge per billing period, however long that is.
const PerBill Per = -1

// Meaning is what a heading, a label or a clause says about an amount.
type Meaning struct {
	Service Service
	Kind    Kind
	Tax     Tax
	Per     Per
	Period  Period
	Aside   Aside
	Priced  bool // it speaks of a price, a rate or a charge
}

// Or fills what m does not say from a less specific source.
func (m Meaning) Or(wider Meaning) Meaning {
	return Meaning{
		cmp.Or(m.Service, wider.Service), cmp.Or(m.Kind, wider.Kind), cmp.Or(m.Tax, wider.Tax), cmp.Or(m.Per, wider.Per),
		cmp.Or(m.Period, wider.Period), cmp.Or(m.Aside, wider.Aside), m.Priced || wider.Priced,
	}
}

var (
	// Names of firms and offices mention water and sewers without meaning either.
	properNames = compile(`wod(?:y|om|ami) polsk\w+|wod polskich|wodociag\w+ ?(?:-|i) ?kanaliz\w+|wod\.?-kan\w*|(?:zaklad|przedsiebiorstw)\w* wodociag\w+(?: ?(?:-|i) ?kanaliz\w+)?|^(?:\w+ )?wodociagi \w+`)
	waterWords  = compile(`\bwod(?:a|y|e|zie|ociagow[a-z]+)\b|m3wody|^wodociag$|^wodne\b|(?:abonam|stal)\w* wodn`)
	sewageWords = compile(`sciek|kanaliz`)

	priceWords    = compile(`\bcen(?:a|y|e|ie|nik|ami)?\b|\bstaw(?:k|ek)|\boplat|abonam|\bzl\b|\bpln\b|\bkwot|netto|brutto`)
	priceWord     = compile(`\bcen[ay]\b|m3`)
	standingWords = compile(`abonam|\babon\b|^stal[aey](?:$| [(\[])|(?:oplat|stawk|skladnik)\w* stal|\bstal\w+ (?:oplat|stawk)|(?:zl|pln|tto)\.? ?(?:/|/? ?(?:za|na|od) ) ?odb(?:\b|iorc)`)
	volumeWords   = compile(`m3(?:$|[^/]|/[^h])|metr\w* szesc|(?:^|oplat\w* |skladnik |stawka )zmienn[aey]\b|\bcen[aye] (?:\w+ ){0,3}(?:wod[ye]|sciek)`)
	pricesAndFees = compile(`\bcen[a-z]*(?: [a-z0-9]+){0,6} ?(?:\bi|\boraz|\blub|/|,) ?(?:wysokosc |stal\w+ )?(?:staw|oplat|abonam)`)

	netWords   = compile(`netto|\bbez (?:podatku|vat)|(?:\+|plus) ?(?:\d+ ?% ?)?(?:nalezny )?(?:podatek )?vat|dolicza\w* (?:sie |jest )?(?:\w+ )?(?:podat|vat)|doliczyc|nie (?:zawiera|obejmuj|uwzglednia)\w* (?:podat|vat)`)
	grossWords = compile(`brutto|\b(?:z|w tym) (?:\d+ ?% ?)?(?:podat|vat)|(?:zawiera|obejmuj|uwzglednia)\w* (?:\d+ ?% ?)?(?:podat|vat)`)
	negated    = compile(`nie (?:zawiera|obejmuj|uwzglednia)`)
	addedVAT   = compile(`dolicz|\+|plus`)

	perMonths = compile(`(?:/|\bza|\bna|\bco|^) ?(?:okres )?(\d{1,2}) ?-? ?` + monthWord + `|\b(\d{1,2}) ?-? ?miesieczn`)
	perClues  = []clue[Per]{
		when(Per(1), `/ ?`+monthWord+`|\bna miesiac`),
		when(Per(2), `dwumies|(?:za|na|co) dwa mies`),
		when(Per(3), `kwarta|/ ?kw\b|trzymies|(?:za|na|co) trzy mies`),
		when(Per(6), `polrocz|pol roku`),
		when(Per(12), `(?:/ ?|\bza |\bna )rok\b|\broczn`),
		when(Per(1), `(?:\bza |\bna |\bco )(?:kazdy |jeden )?`+monthWord+`|miesieczn|odbiorc\w*(?: \(\w+\))?,? (?:i )?miesiac|^\(?(?:miesiac|m-?c|msc|mies)\.?\)?$`),
		when(PerBill, `(?:/ ?|^)okres\b(?:$|[^ ]| [^o\d])|okres\w* (?:rozl|obrach)|(?:/ ?|\bza |\bna )(?:faktur|rachun|odczyt$)|/ ?okr\.`),
	}
)

// Read returns all that a short text says about the amounts that it governs.
func Read(text string) Meaning {
	period, folded := cutPeriod(text, Fold(Unlisted(text)))
	meaning := Meaning{
		Service: ServiceOf(folded), Kind: kindOf(folded), Tax: taxOf(folded), Period: period,
		Aside: asideOf(folded), Priced: priceWords.MatchString(folded),
	}
	if meaning.Kind != Volume {
		meaning.Per = perOf(folded)
	}
	return meaning
}

// ServiceOf returns the services that folded text names.
func ServiceOf(folded string) (service Service) {
	folded = properNames.ReplaceAllString(folded, "")
	if waterWords.MatchString(folded) {
		service |= Water
	}
	if sewageWords.MatchString(folded) {
		service |= Sewage
	}
	return service
}

// KindsOf returns the two kinds in a heading such as "cena / abonament", in its
// order, or zeros.
func KindsOf(heading string) [2]Kind {
	folded := Fold(heading)
	return inOrder(folded, Volume, priceWord, Standing, standingWords)
}

// ServicesOf returns the two services that a text names, in its order, or zeros.
func ServicesOf(text string) [2]Service {
	return inOrder(properNames.ReplaceAllString(Fold(text), ""), Water, waterWords, Sewage, sewageWords)
}

func inOrder[T any](folded string, a T, wordsOfA *pattern, b T, wordsOfB *pattern) (both [2]T) {
	switch atA, atB := wordsOfA.FindStringIndex(folded), wordsOfB.FindStringIndex(folded); {
	case atA == nil || atB == nil:
		return both
	case atA[0] < atB[0]:
		return [2]T{a, b}
	}
	return [2]T{b, a}
}

func kindOf(folded string) Kind {
	standing, volume := standingWords.MatchString(folded), volumeWords.MatchString(folded)
	switch {
	case standing && (volume || pricesAndFees.MatchString(folded)):
		return 0
	case standing:
		return Standing
	case volume && !pricesAndFees.MatchString(folded) && (perOf(folded) == 0 || strings.Contains(folded, "/m3")):
		return Volume
	}
	return 0
}

func taxOf(folded string) Tax {
	net := netWords.MatchString(folded)
	gross := grossWords.MatchString(folded) && !negated.MatchString(folded)
	switch {
	case net && !gross:
		return Net
	case gross && (!net || addedVAT.MatchString(folded) && !strings.Contains(folded, "netto")):
		return Gross
	}
	return 0
}

func perOf(folded string) Per {
	if m := perMonths.FindStringSubmatch(folded); m != nil && atoi(m[1]+m[2]) <= 12 {
		return Per(atoi(m[1] + m[2]))
	}
	return firstMeaning(perClues, folded)
}
