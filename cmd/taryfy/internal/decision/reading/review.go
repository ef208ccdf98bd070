package reading

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// Review weighs the evidence that the amounts offer of each other. It withdraws the
// doubts that it raised before, and adds an amount with no value for each hole.
func (r *Reading) Review() {
	if r.TooLarge() != nil {
		return
	}
	for i := range r.Amounts {
		a := &r.Amounts[i]
		a.Doubts, a.Weighed = slices.DeleteFunc(slices.Clone(a.Doubts), func(d diag.Text) bool { return slices.Contains(a.Weighed, d) }), nil
	}
	r.addHoles()
	prices, keys := r.Prices()
	for _, key := range keys {
		price, twin := r.values(prices[key]), r.values(prices[Key{key.Owner, key.Kind, !key.Gross}])
		for period, amounts := range prices[key] {
			for _, a := range amounts {
				if doubt := weigh(a, price, twin, period); doubt != (diag.Text{}) && !slices.Contains(a.Doubts, doubt) {
					a.doubt(doubt)
					a.Weighed = append(a.Weighed, doubt)
				}
			}
		}
	}
}

func (r *Reading) values(price Price) []string {
	values := make([]string, max(1, len(r.Periods)))
	for period := range values {
		values[period] = price.Value(period)
	}
	return values
}

// addHoles wants every period of every price, and a price of a cubic metre in every group.
func (r *Reading) addHoles() {
	prices, keys := r.Prices()
	basis := r.Gross()
	var holes []Amount
	want := func(key Key, beside Amount) {
		hole := Amount{Service: beside.Service, Group: beside.Group, Name: beside.Name, Unit: beside.Unit, Kind: key.Kind, Gross: key.Gross, Place: beside.Place, Row: beside.Row, Column: beside.Column}
		if prices[key] == nil {
			prices[key], holes = Price{}, append(holes, hole)
		}
		for period, amounts := range prices[key] {
			if hole.Period = period + 1; amounts == nil {
				prices[key][period], holes = []*Amount{}, append(holes, hole)
			}
		}
	}
	for _, key := range keys {
		amounts := slices.Concat(prices[key]...)
		if len(amounts) == 0 {
			continue
		}
		want(key, *amounts[0])
		if slices.Contains(Charges, key.Kind) {
			want(Key{key.Owner, key.Kind, basis}, *amounts[0])
			want(Key{key.Owner, PerM3, basis}, *amounts[0])
		}
	}
	r.Amounts = append(r.Amounts, holes...)
}

func number(value string) decimal.Decimal {
	parsed, _ := decimal.NewFromString(value) // a hole counts as zero
	return parsed
}

// VATBetween returns the rate in percent that leads from net to gross, or 0. Only a fee may have the standard rate.
func VATBetween(net, gross string, kind Kind) int64 {
	rates := []int64{8, 7}
	if kind == Fee {
		rates = append(rates, 23, 22)
	}
	for _, rate := range rates {
		if net != "" && gross != "" && number(net).Mul(decimal.New(100+rate, -2)).Round(2).Equal(number(gross)) {
			return rate
		}
	}
	return 0
}

// weigh returns the strongest doubt that other amounts cast on one.
func weigh(a *Amount, price, twin []string, period int) diag.Text {
	net, gross := a.Value, twin[period]
	if a.Gross {
		net, gross = gross, net
	}
	switch value := number(a.Value); {
	case a.Value == "" && price[period] == "" && len(a.Doubts) == 0:
		return diag.Say("reading.no-amount-found")
	case a.Value == "":
	case price[period] == "":
		return diag.Say("reading.amounts-conflict")
	case net != "" && gross != "" && VATBetween(net, gross, a.Kind) == 0:
		return diag.Say("reading.net-and-gross-disagree", "net", comma(net), "gross", comma(gross))
	case a.Kind == PerM3 && (value.GreaterThan(dearestM3) || value.LessThan(decimal.New(5, -1))):
		return diag.Say("reading.unusual-price")
	case net != "" && gross != "":
	case a.Kind == Fee:
		return diag.Say("reading.check-fee")
	case outOfLine(price, period, a.Scanned):
		return diag.Say("reading.out-of-line")
	}
	return diag.Text{}
}

func comma(value string) string { return strings.Replace(value, ".", ",", 1) }

// outOfLine reports whether a price leaps to or from a period. Prices mostly creep
// upwards, so on a scan a fall, or one step far beyond the other, suggests a misread digit.
func outOfLine(price []string, period int, scanned bool) bool {
	step := func(to int) float64 {
		if to < 1 || to >= len(price) || price[to] == "" || number(price[to-1]).IsZero() {
			return 0
		}
		return number(price[to]).Div(number(price[to-1])).InexactFloat64() - 1
	}
	odd := func(to int) bool {
		const leap, steep, fall, times = 0.6, 0.12, -0.015, 4
		own, other := step(to), max(step(to-1), step(to+1))
		return own > leap || own < -leap/2 || scanned && (own < fall || own > steep && own > times*other)
	}
	return odd(period) || odd(period+1)
}

func unsure(others []string) diag.Text {
	if len(others) == 0 {
		return diag.Say("reading.scan-unclear")
	}
	return diag.Say("reading.scan-read-several-ways", "list", strings.Join(others, " / "))
}

// confirmByGross withdraws a scan's doubt where net and gross agree to the grosz: two
// misreadings all but never do. Where only another reading agrees, it proposes that one.
func (r *Reading) confirmByGross() {
	prices, keys := r.Prices()
	twins := map[Key][]string{}
	for _, key := range keys {
		twins[key] = r.values(prices[Key{key.Owner, key.Kind, !key.Gross}])
	}
	for i := range r.Amounts {
		a := &r.Amounts[i]
		if !a.Used() {
			continue
		}
		twin := twins[a.Key()][max(a.Period, 1)-1]
		agrees := func(value string) bool {
			return !a.Gross && VATBetween(value, twin, a.Kind) == 8 || a.Gross && VATBetween(twin, value, a.Kind) == 8
		}
		if agrees(a.Value) { // doubts of its role stay with the net amount, which is billed
			a.Doubts = slices.DeleteFunc(slices.Clone(a.Doubts), func(d diag.Text) bool { return a.Gross || d == unsure(a.Others) })
			continue
		}
		for _, other := range a.Others {
			if amounts := phrase.Amounts(other); len(amounts) == 1 && agrees(amounts[0].Value.StringFixed(2)) {
				a.Value = amounts[0].Value.StringFixed(2)
				a.doubt(diag.Say("reading.settled-by-vat", "value", comma(a.Value)))
			}
		}
	}
}
