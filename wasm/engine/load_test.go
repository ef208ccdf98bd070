package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"taryfy/wasm/tariff"
)

func TestSurchargeByLoad(t *testing.T) {
	for _, c := range []struct {
		combine     tariff.Combine
		gross       bool
		query, want string
	}{
		{tariff.Sum, false, "period=1&m3=100&value-chzt=1700", "chzt 50 132.00, 142.56"},
		{tariff.Sum, true, "period=2&m3=100&value-chzt=1700", "chzt 50 150.00, 150.00"},
		{tariff.Sum, false, "period=1&m3=100&value-chzt=1200&value-rtec=0.01", "0.00"},
		{tariff.Highest, false, "period=1&m3=100&value-chzt=1200", "0.00"},
		// 0.5 × 12.345 ÷ 1000 × 2.64 is 0.0162954, and 0.04 × 12.345 × 9.61 is 4.745418.
		{tariff.Sum, false, "period=1&m3=12.345&value-chzt=1200.5&value-rtec=0.1", "chzt 0.0061725 0.02, rtec 0.4938 4.75, 5.15"},
		{tariff.Highest, false, "period=1&m3=100&value-chzt=1700&value-rtec=0.1", "chzt 50 132.00, 142.56"},
		{tariff.Highest, false, "period=1&m3=100&value-chzt=1700&value-rtec=0.26", "rtec 20 192.20, 207.58"},
	} {
		tr, _, _ := sample()
		tr.Gross, tr.Surcharge = c.gross, &tariff.Surcharge{Load: true, Combine: c.combine, Pollutants: []tariff.Pollutant{
			{ID: "chzt", Limit: amount("1200"), Rate: prices("2.64", "3", "3")},
			{ID: "rtec", Limit: amount("0.06"), Rate: prices("9.61"), PerGram: true},
		}}
		bill, err := surcharge(tr, c.query)
		if err != nil {
			t.Fatal(c.query, err)
		}
		var got []string
		for _, finding := range bill.Findings {
			if finding.Due {
				got = append(got, fmt.Sprint(finding.Pollutant.ID, " ", finding.Mass, " ", money(finding.Amount)[0]))
			}
		}
		if text := strings.Join(append(got, money(bill.Total)...), ", "); text != c.want {
			t.Errorf("%s %s: got %s, want %s", c.combine, c.query, text, c.want)
		}
	}
}
