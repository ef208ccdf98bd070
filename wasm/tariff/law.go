package tariff

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
)

// VATRate is a rate in percent and the first day on which it applies.
type VATRate struct {
	From    civil.Date
	Percent decimal.Decimal
}

// StatutoryVAT lists the rates on water and sewage, earliest first. The 8% rests
// on a temporary article of the VAT act (146ef), so a change is one more row.
var StatutoryVAT = []VATRate{
	{civil.Of(2011, 1, 1), decimal.New(8, 0)},
}

// VATOn returns the tariff's VAT rate on a day, in percent. The reader refuses a
// tariff that starts before any known rate.
func (t *Tariff) VATOn(day civil.Date) decimal.Decimal {
	for _, table := range [2][]VATRate{t.VAT, StatutoryVAT} {
		for end := len(table); end > 0; end-- { // an iterator is slow in the browser
			if rate := &table[end-1]; rate.From <= day {
				return rate.Percent
			}
		}
	}
	return decimal.Zero
}

// FeeVATOn returns the VAT rate of a fee on a day.
func (t *Tariff) FeeVATOn(fee *Fee, day civil.Date) decimal.Decimal {
	if fee.VAT.Valid {
		return fee.VAT.Decimal
	}
	return t.VATOn(day)
}

// NormCount is the number of household norms.
const NormCount = len(norms)

// norms is table 1 of Dz.U. 2002 nr 8 poz. 70, in tenths of a cubic metre per
// person and month: with a holding tank, and on the sewer.
var norms = [...][2]int64{{9, 9}, {15, 18}, {21, 27}, {24, 30}, {42, 54}}

// StatutoryNorm returns norm 1 to NormCount in m³ per person and month.
func StatutoryNorm(norm int, onSewer bool) decimal.Decimal {
	if onSewer {
		return decimal.New(norms[norm-1][1], -1)
	}
	return decimal.New(norms[norm-1][0], -1)
}

// Voivodeships are in the order of their TERYT codes, 02 to 32.
var Voivodeships = []string{
	"dolnośląskie", "kujawsko-pomorskie", "lubelskie", "lubuskie", "łódzkie", "małopolskie", "mazowieckie", "opolskie",
	"podkarpackie", "podlaskie", "pomorskie", "śląskie", "świętokrzyskie", "warmińsko-mazurskie", "wielkopolskie",
	"zachodniopomorskie",
}

// Voivodeship returns the name that the TERYT code implies, or "".
func (g *Gmina) Voivodeship() string {
	if len(g.TERYT) != 7 {
		return ""
	}
	code := int(g.TERYT[0]-'0')*10 + int(g.TERYT[1]-'0')
	if code%2 == 1 || code < 2 || code > 2*len(Voivodeships) {
		return ""
	}
	return Voivodeships[code/2-1]
}

// Kind returns "urban", "rural" or "mixed" by the TERYT code's last digit, or "".
func (g *Gmina) Kind() string {
	if len(g.TERYT) != 7 || g.TERYT[6] < '1' || g.TERYT[6] > '3' {
		return ""
	}
	return [...]string{"urban", "rural", "mixed"}[g.TERYT[6]-'1']
}
