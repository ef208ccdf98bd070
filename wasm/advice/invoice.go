package advice

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// Verdict is how an invoice's total relates to the estimate.
type Verdict struct {
	Code   string
	Period int         // for OtherPeriod
	Groups tariff.Pair // for OtherGroups and OneService
	Day    civil.Date  // for SpansChange and ChangeDayAssumed
	Count  int         // months for OtherMonths, cubic metres for OtherUse
	Fee    *tariff.Fee // for WithFee
}

// The verdicts on an invoice that is within the lawful range.
const (
	Agrees         = "agrees"
	VATPerLine     = "vat_per_line"
	VATPerService  = "vat_per_service"
	VATFromGross   = "vat_from_gross"
	VATFromNet     = "vat_from_net"
	WithinRounding = "within_rounding"
	WithinSplit    = "within_split"
)

// The likely causes of a total outside that range.
const (
	ChangeDayAssumed = "change_day_assumed"
	NetAmount        = "net_amount"
	OtherPeriod      = "other_period"
	NoSubsidy        = "no_subsidy"
	NoGarden         = "no_garden"
	OtherMonths      = "other_months"
	WithFee          = "with_fee"
	OneService       = "one_service"
	OtherGroups      = "other_groups"
	OtherUse         = "other_use"
	SpansChange      = "spans_change"
	UseEstimated     = "use_estimated"
	Lapsed           = "lapsed"
	Unexplained      = "unexplained"
)

// Lawful reports whether the invoice is as it may be.
func (v Verdict) Lawful() bool {
	switch v.Code {
	case Agrees, VATPerLine, VATPerService, VATFromGross, VATFromNet, WithinRounding, WithinSplit:
		return true
	}
	return false
}

// CheckInvoice looks for the simplest reason why an invoice has its total.
func (c *Case) CheckInvoice(total decimal.Decimal) Verdict {
	if code := vatMethod(c.Bill.Lines, total); code != "" {
		return Verdict{Code: code}
	}
	if c.Lawful().Holds(total) {
		if len(priceDays(c.Bill)) > 1 {
			return Verdict{Code: WithinSplit}
		}
		return Verdict{Code: WithinRounding}
	}
	for _, cause := range causes {
		if verdict := cause(&inquiry{c, total}); verdict.Code != "" {
			return verdict
		}
	}
	return Verdict{Code: Unexplained}
}
