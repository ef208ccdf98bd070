package billtest

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// sharedFile finds reference material that is kept outside the repository.
func sharedFile(t *testing.T, name string) string {
	t.Helper()
	file := filepath.Join(repository, "..", "shared", name)
	if _, err := os.Stat(file); err != nil {
		t.Skip(err)
	}
	return file
}

func TestPublishedTariffs(t *testing.T) {
	readSite(t, repository).checkBills(t, "testdata/published-bills.json")
}

func TestWorkedBills(t *testing.T) {
	readSite(t, repository).checkBills(t, sharedFile(t, "worked-bills.json"))
}

// grossPair is a net price and the gross one that the decision prints beside it.
type grossPair struct{ net, printed, vat decimal.Decimal }

// grossPairs lists them period by period, as the decisions do.
func grossPairs(t *tariff.Tariff) (pairs []grossPair) {
	for period := 1; period <= len(t.Periods); period++ {
		day := t.PeriodStart(period)
		add := func(net, printed tariff.Price, vat decimal.Decimal) {
			if printed != nil {
				pairs = append(pairs, grossPair{net.In(period), printed.In(period), vat})
			}
		}
		for _, group := range t.AllGroups() {
			for charge := range tariff.Charges {
				add(group.Price(charge), group.PrintedGross[charge], t.VATOn(day))
			}
		}
		for _, band := range t.Surcharge.Bands {
			add(band.PerM3, band.PrintedGross, t.VATOn(day))
		}
		for _, fee := range t.Fees {
			add(fee.Amount, fee.PrintedGross, t.FeeVATOn(&fee, day))
		}
	}
	return pairs
}

func TestPrintedGrossPricesFollowFromNet(t *testing.T) {
	tariffs := readSite(t, repository)
	for id, want := range map[string]struct {
		pairs     int
		misprints []string
	}{"szczecinek-2023": {90, nil}, "pionki-2018": {12, []string{"3.43 for 3.42"}}} {
		var misprints []string
		pairs := grossPairs(tariffs[id])
		for _, pair := range pairs {
			if gross := engine.QuoteOf(pair.net, pair.vat, false).Gross; !gross.Equal(pair.printed) {
				misprints = append(misprints, fmt.Sprint(pair.printed, " for ", gross))
			}
		}
		if len(pairs) != want.pairs || !slices.Equal(misprints, want.misprints) {
			t.Errorf("%s: %d pairs with misprints %q, want %v", id, len(pairs), misprints, want)
		}
	}
}

func TestSzczecinekMatchesItsDecision(t *testing.T) {
	text := string(readFile(t, sharedFile(t, "decisions/szczecinek-2023.txt")))
	var got []string
	for _, pair := range grossPairs(readSite(t, repository)["szczecinek-2023"]) {
		got = append(got, strings.ReplaceAll(number.Money(pair.net)+" zł\t"+number.Money(pair.printed)+" zł", ".", ","))
	}
	if want := regexp.MustCompile(`\d+,\d\d zł\t\d+,\d\d zł`).FindAllString(text, -1); !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func priceSurcharge(t *testing.T, found *tariff.Tariff, measured engine.Fields) (*engine.SurchargeBill, error) {
	t.Helper()
	measured["period"], measured["m3"] = "1", "100"
	reader := engine.FieldReader{Fields: measured}
	request := reader.SurchargeRequest()
	if len(reader.Problems) > 0 {
		t.Fatal(reader.Problems)
	}
	return engine.PriceSurcharge(found, request)
}

func TestPublishedSurcharges(t *testing.T) {
	tariffs := readSite(t, repository)
	for _, c := range []struct {
		id       string
		measured engine.Fields
		want     string // band, unit price, net and total for 100 m³
	}{
		{"szczecinek-2023", engine.Fields{"value-chzt": "1600", "value-fosfor": "15"}, "II 4.70 470.00 507.60"},
		{"szczecinek-2023", engine.Fields{"value-ph": "6,4"}, "IV 14.10 1410.00 1522.80"},
		{"szczecinek-2023", engine.Fields{"value-kadm": "0,405"}, "I 2.35 235.00 253.80"},
		{"szczecinek-2023", engine.Fields{"value-temperatura": "35,1"}, "IV 14.10 1410.00 1522.80"},
		{"szczecinek-2023", engine.Fields{"value-bzt5": "700"}, "- 0.00 0.00 0.00"},
		{"pionki-2018", engine.Fields{"exceedance": "8;20"}, "- 7.248 724.80 782.78"},
	} {
		bill, err := priceSurcharge(t, tariffs[c.id], c.measured)
		if err != nil {
			t.Fatal(c.measured, err)
		}
		band := "-"
		if bill.Band != nil {
			band = bill.Band.Name
		}
		if got := strings.Join([]string{band, number.Money(bill.UnitPrice), number.Money(bill.Tax.Net), number.Money(bill.Total)}, " "); got != c.want {
			t.Errorf("%v: got %s, want %s", c.measured, got, c.want)
		}
	}
}

func TestSzczecinekRefusesItsShiftedRowsWithAReason(t *testing.T) {
	szczecinek := readSite(t, repository)["szczecinek-2023"]
	var refused []int
	for i, row := range szczecinek.Surcharge.Pollutants {
		_, err := priceSurcharge(t, szczecinek, engine.Fields{engine.ValuePrefix + row.ID: "1"})
		if problem := (engine.Problem{}); errors.As(err, &problem) && problem.Text.PL != "" && problem.Text.EN != "" {
			refused = append(refused, i+1)
		}
	}
	if !slices.Equal(refused, []int{18, 19, 20, 21, 22, 23}) {
		t.Errorf("rows %v are refused", refused)
	}
}
