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

// PerBill is the Per of a charge for a billing period, however long that is.
const PerBill = -1

// Meaning is what a heading, a label or a clause says about an amount.
type Meaning struct {
	Service Service
	Kind    Kind
	Tax     Tax
	Per     int // the months that a standing charge covers, or PerBill
	Period  Period
	Aside   string // why it is no group's price: a sense of "aside", or extra-meter, part or total
	Priced  bool   // it speaks of a price, a rate or a charge
}

// Or fills what m does not say from a less specific source.
func (m Meaning) Or(wider Meaning) Meaning {
	if m.Per != 0 && wider.Kind == Volume { // what is due by time is no price of a cubic metre
		wider.Kind = 0
	}
	return Meaning{
		cmp.Or(m.Service.Single(), wider.Service.Single(), m.Service, wider.Service), cmp.Or(m.Kind, wider.Kind), cmp.Or(m.Tax, wider.Tax),
		cmp.Or(m.Per, wider.Per), m.Period.or(wider.Period), cmp.Or(m.Aside, wider.Aside), m.Priced || wider.Priced,
	}
}

// Read returns all that a short text says about the amounts that it governs.
func Read(text string) Meaning { return meanings.of(text, read) }

func read(text string) Meaning {
	period, folded := cutPeriod(text, Fold(Unlisted(text)))
	meaning := Meaning{
		Service: ServiceOf(folded), Kind: kindOf(folded), Tax: taxOf(folded), Period: period,
		Aside: asideOf(folded), Priced: Says("priced", folded),
	}
	if meaning.Kind != Volume {
		meaning.Per = perOf(folded)
	}
	return meaning
}

// ServiceOf returns the services that folded text names.
func ServiceOf(folded string) (service Service) {
	folded = replace("firm", folded, "")
	if Says("service.water", folded) {
		service |= Water
	}
	if Says("service.sewage", folded) {
		service |= Sewage
	}
	return service
}

// Pair returns the two kinds, or else the two services, that a heading names, in its order.
func Pair(heading string) []Meaning {
	folded := replace("firm", Fold(heading), "")
	for _, pair := range []struct {
		a, b     string
		meanings [2]Meaning
	}{
		{"price-word", "kind.standing", [2]Meaning{{Kind: Volume}, {Kind: Standing, Per: perOf(folded)}}},
		{"service.water", "service.sewage", [2]Meaning{{Service: Water}, {Service: Sewage}}},
	} {
		switch a, b := where(pair.a, folded), where(pair.b, folded); {
		case a >= 0 && b > a:
			return pair.meanings[:]
		case b >= 0 && a > b:
			return []Meaning{pair.meanings[1], pair.meanings[0]}
		}
	}
	return nil
}

func kindOf(folded string) Kind {
	standing, volume := Says("kind.standing", folded), Says("kind.volume", folded)
	switch {
	case standing == volume, Says("both-kinds", folded):
		return 0
	case standing:
		return Standing
	case perOf(folded) == 0 || strings.Contains(folded, "/m3"):
		return Volume
	}
	return 0
}

func taxOf(folded string) Tax {
	net, gross := Says("tax.net", folded), Says("tax.gross", replace("tax-denied", folded, ""))
	switch {
	case net && !gross:
		return Net
	case gross && !strings.Contains(folded, "netto") && !strings.Contains(folded, "bez "):
		return Gross
	}
	return 0
}

var perMonths = compile(`(?:/|\bza|\bna|\bco|^) ?(?:okres )?(\d{1,2}) ?-? ?` + monthWord + `|\b(\d{1,2}) ?-? ?miesieczn`)

func perOf(folded string) int {
	if m := perMonths.FindStringSubmatch(folded); m != nil && atoi(m[1]+m[2]) <= 12 {
		return atoi(m[1] + m[2])
	}
	if Says("unit-month", folded) {
		return 1
	}
	return atoi(First("per", folded))
}

func asideOf(folded string) string {
	folded = replace("not-aside", folded, "")
	aside := First("aside", folded)
	switch {
	case aside != "":
		return aside
	case Says("extra-meter", folded) && !Says("main-meter", folded):
		return "extra-meter"
	case strings.HasPrefix(folded, "w tym"), Says("part-lead", folded) && isPart(folded):
		return "part"
	case Says("total", folded) && !Says("kind.standing", folded):
		return "total"
	}
	return ""
}

// isPart tells some parts of a standing charge from a list of what it covers.
func isPart(folded string) bool {
	parts := strings.Count(replace("part", folded, "\x00"), "\x00")
	return parts == 1 || parts == 2 && !Says("kind.standing", folded)
}
