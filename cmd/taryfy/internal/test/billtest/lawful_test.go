package billtest

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
	"taryfy/wasm/wire"
)

// invoiceLine is a quantity in thousandths at a net price in grosze.
type invoiceLine struct{ thousandths, price int64 }

func rounded(numerator, denominator int64) int64 {
	whole, _ := new(big.Int).SetString(big.NewRat(numerator, denominator).FloatString(0), 10)
	return whole.Int64()
}

// invoiceTotals works an invoice out in grosze, apart from the engine: with VAT on
// the sum, on each line, and from gross prices.
func invoiceTotals(lines []invoiceLine) [3]int64 {
	var net, byLine, fromGross int64
	for _, line := range lines {
		amount := rounded(line.thousandths*line.price, 1000)
		net, byLine = net+amount, byLine+rounded(amount*108, 100)
		fromGross += rounded(line.thousandths*rounded(line.price*108, 100), 1000)
	}
	return [3]int64{rounded(net*108, 100), byLine, fromGross}
}

// Bakałarzewo's half-year from October 2024 has prices of two periods.
func bakalarzewoInvoice(use, before, monthsBefore int64) []invoiceLine {
	return []invoiceLine{
		{before, 368}, {use - before, 378}, {before, 974}, {use - before, 1004}, {monthsBefore, 431}, {6000 - monthsBefore, 443},
	}
}

func TestLawfulInvoiceRaisesNoAlarmAndAWrongOneDoes(t *testing.T) {
	tr := linkedTariffs(t, repository)["bakalarzewo-2023"]
	caseOf := func(query string) *advice.Case {
		reader := engine.FieldReader{Fields: tarifftest.Typed("water=W1&sewage=S1&from=2024-10-01&to=2025-03-31&" + query)}
		request := reader.Request()
		bill, err := engine.Price(tr, request)
		if err != nil {
			t.Fatal(query, err)
		}
		return &advice.Case{Tariff: tr, Request: request, Bill: bill}
	}
	for _, use := range []int64{0, 1000, 7350, 61000, 480125} {
		for _, before := range []int64{0, use / 7, use / 2, use} {
			unread := fmt.Sprint("m3=", decimal.New(use, -3))
			read := fmt.Sprint(unread, "&m3-before=", decimal.New(before, -3))
			for _, query := range []string{unread, read} {
				priced := caseOf(query)
				for _, monthsBefore := range []int64{0, 2000, 2419, 3000, 6000} {
					for method, total := range invoiceTotals(bakalarzewoInvoice(use, before, monthsBefore)) {
						if verdict := priced.CheckInvoice(decimal.New(total, -2)); !verdict.Lawful() {
							t.Errorf("%s, %d before, method %d: %d gr is %s, outside %v", query, before, method, total, verdict.Code, priced.Lawful())
						}
					}
				}
			}
			// With a reading, one cubic metre too many is never passed.
			if total := invoiceTotals(bakalarzewoInvoice(use+1000, before, 2419))[0]; caseOf(read).CheckInvoice(decimal.New(total, -2)).Lawful() {
				t.Errorf("%s: %d gr is passed", read, total)
			}
		}
	}
}

func TestAnyReadingGivesATotalWithinTheRangeWithoutOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		reader := engine.FieldReader{Fields: tarifftest.Fields(t, tr)}
		request := reader.Request()
		unread, err := engine.Price(tr, request)
		if err != nil || reader.Problems != nil || !request.M3.Valid || request.Faulty != "" {
			return
		}
		lawful := (&advice.Case{Tariff: tr, Request: request, Bill: unread}).Lawful()
		for _, request.ChangeOn = range unread.Changes() {
			for thirds := range 4 {
				request.BeforeM3 = decimal.NewNullDecimal(engine.Scale(request.M3.Decimal, thirds, 3))
				if read, err := engine.Price(tr, request); err != nil || !lawful.Holds(read.Total) {
					t.Fatalf("%v with %d thirds before %s: %v is outside %v (%v)", reader.Fields, thirds, request.ChangeOn, read.Total, lawful, err)
				}
			}
		}
	})
}

func TestInvoiceFromThePrintedPriceAgrees(t *testing.T) {
	tariffs := linkedTariffs(t, repository)
	invoice(t, tariffs["pionki-2018"], "water=W4&m3=100&invoice-total=343").says("verdict", "It agrees") // printed as 3.43, not 3.42
	tariffs = linkedTariffs(t, fieldSite)
	invoice(t, tariffs["lesznowola-2023"], "water=W2&period=1&m3=100&invoice-total=432,56").says("verdict", "It agrees")  // 100 × 4.29 + 3.56
	invoice(t, tariffs["jastrzebie-2019"], "water=W1&period=1&m3=100&invoice-total=494,77").says("verdict", "net prices") // (100 × 4.44 + 14.12) × 1.08
}

func TestReadingNarrowsTheInvoiceCheck(t *testing.T) {
	const dated = "water=W1&sewage=S1&from=2025-09-01&to=2025-10-31&m3=20&invoice-total="
	// 2 m³ at 9.74 and 18 at 9.89, with 25.44 of standing charges, are 240.78 with VAT.
	f := invoice(t, linkedTariffs(t, repository)["sokoly-2024"], dated+"240,78").says("verdict", "within bounds", "enter it for a closer check")
	f.edit("m3-before=2").says("verdict", "It agrees to the grosz")
	f.edit("m3-before=15").omits("verdict", "within bounds").omits("verdict", "agrees")
}

func invoice(t *testing.T, tr *tariff.Tariff, address string) *form {
	t.Helper()
	return openForm(t, "invoice", "en", wire.Tariff(tr)).load(tarifftest.Typed(address))
}
