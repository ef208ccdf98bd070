package check

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// The day-by-day check is the one whose work can multiply. A step is one subsidy looked at,
// and a day's own arithmetic costs as much as stepsPerDay of them.
const maxSteps, stepsPerDay = 5_000_000, 50

// subsidiesPayable refuses subsidies that exceed a price on any day.
func subsidiesPayable(c *checker) {
	if len(c.Subsidies) == 0 {
		return
	}
	// The last prices outlast the term, so the days to check run a year of seasons
	// past the last change.
	lastChange := c.TermEnd()
	for i := range c.Subsidies {
		c.requireStanding(i)
		lastChange = max(lastChange, c.Subsidies[i].Span.From)
	}
	span := civil.Span{From: c.Start, To: lastChange.AddMonths(12)}
	steps := 0
	for _, group := range c.groupsAtRisk() {
		var pair tariff.Pair
		pair[group.Service] = group
		steps += len(c.Gminas) * len(c.Subsidies)
		for _, gmina := range c.distinctGminas(group) {
			area := tariff.InGmina{Tariff: c.Tariff, Gmina: gmina}
			days := append([]tariff.Change{{Day: span.From}}, area.Changes(pair, span)...)
			if steps += len(days) * (stepsPerDay + len(c.Subsidies)); steps > maxSteps {
				c.problems = append(c.problems, c.locate("subsidies").Saying(diag.Say("check.too-many-subsidy-cases")))
				return
			}
			if !c.payable(area, group, days) {
				return // the same amount would be blamed again for every group
			}
		}
	}
}

// groupsAtRisk spares the day-by-day check every group that could bear all its
// service's subsidies at once, each at its greatest.
func (c *checker) groupsAtRisk() (groups []*tariff.Group) {
	var greatest [2][neverBilled + 1]micro
	for i := range c.Subsidies {
		for charge, amounts := range c.Subsidies[i].Amounts {
			if amounts != nil {
				greatest[c.Subsidies[i].Service][charge] += microOf(decimal.Max(amounts[0], amounts...))
			}
		}
	}
	for _, f := range c.figures {
		if f.group == nil {
			continue
		}
		sums, charge := &greatest[f.group.Service], f.charge
		if f.isVolume() {
			charge = tariff.PerM3
		}
		unmatched := sums[tariff.PerMonth] > 0 && f.group.Prices[tariff.PerMonth] == nil || sums[tariff.PerBill] > 0 && f.group.Prices[tariff.PerBill] == nil
		if unmatched || sums[charge] > slices.Min(f.values) {
			groups = append(groups, f.group)
		}
	}
	return slices.Compact(groups)
}

// distinctGminas returns one of the group's gminas for each set of subsidies.
func (c *checker) distinctGminas(group *tariff.Group) (gminas []int) {
	seen := map[string]bool{}
	for gmina := range c.Gminas {
		var covering []byte
		for i := range c.Subsidies {
			if c.Subsidies[i].Covers(group, gmina) {
				covering = append(covering, byte(i))
			}
		}
		if covering != nil && tariff.Admits(group.Gminas, gmina) && !seen[string(covering)] {
			seen[string(covering)], gminas = true, append(gminas, gmina)
		}
	}
	return gminas
}

func (c *checker) requireStanding(index int) {
	subsidy := &c.Subsidies[index]
	if slices.ContainsFunc(c.Groups[subsidy.Service], func(g tariff.Group) bool { return g.HasStanding() && tariff.Admits(subsidy.Groups, g.ID) }) {
		return
	}
	for _, charge := range []tariff.Charge{tariff.PerMonth, tariff.PerBill} {
		if subsidy.Amounts[charge] != nil {
			c.problems = append(c.problems, c.locate("subsidies", index, charge.String()).Saying(diag.Say("check.no-standing-charge-to-subsidise")))
		}
	}
}

// due is a price and the subsidies on it.
type due struct {
	charges           []tariff.Charge // the subsidies' keys
	price, net, gross decimal.Decimal
}

func (c *checker) payable(area tariff.InGmina, group *tariff.Group, days []tariff.Change) bool {
	for _, change := range days {
		for _, d := range c.duesOn(area, group, change.Day) {
			left := d.price.Sub(d.net)
			if !c.Gross && !d.gross.IsZero() {
				left = left.Add(left.Mul(c.VATOn(change.Day)).Shift(-2))
			}
			if left.LessThan(d.gross) {
				c.exceeds(area, group, change.Day, d)
				return false
			}
		}
	}
	return true
}

func (c *checker) duesOn(area tariff.InGmina, group *tariff.Group, day civil.Date) (dues []due) {
	period := c.PeriodOn(day)
	of := func(charge tariff.Charge, price tariff.Price) due {
		net, gross := engine.SubsidiesOn(area, group, charge, day)
		return due{[]tariff.Charge{tariff.PerM3}, price.In(period), net, gross}
	}
	cheapest := slices.MinFunc(group.BlocksOn(day), func(a, b tariff.Block) int { return a.PerM3.In(period).Cmp(b.PerM3.In(period)) })
	dues = append(dues, of(tariff.PerM3, cheapest.PerM3))
	if garden := group.Prices[tariff.Garden]; garden != nil {
		dues = append(dues, of(tariff.Garden, garden))
	}
	if !group.HasStanding() {
		return dues
	}
	// A monthly subsidy may pay a charge per bill, so both are summed over a bill.
	monthly, perBill := of(tariff.PerMonth, group.Prices[tariff.PerMonth]), of(tariff.PerBill, group.Prices[tariff.PerBill])
	for _, count := range c.billingMonths(group) {
		months := number.Int(count)
		dues = append(dues, due{
			[]tariff.Charge{tariff.PerMonth, tariff.PerBill}, monthly.price.Mul(months).Add(perBill.price),
			monthly.net.Mul(months).Add(perBill.net), monthly.gross.Mul(months).Add(perBill.gross),
		})
	}
	return dues
}

// billingMonths returns the shortest and the longest bill that a group may get.
func (c *checker) billingMonths(group *tariff.Group) []int {
	if group.BillingMonths > 0 || group.Service == tariff.Water || c.Groups[tariff.Water] == nil {
		return []int{max(group.BillingMonths, 1)}
	}
	least, most := engine.MaxMonths, 1
	for i := range c.Groups[tariff.Water] {
		months := max(c.Groups[tariff.Water][i].BillingMonths, 1)
		least, most = min(least, months), max(most, months)
	}
	return slices.Compact([]int{least, most})
}

// exceeds blames the last of the subsidies that add up.
func (c *checker) exceeds(area tariff.InGmina, group *tariff.Group, day civil.Date, d due) {
	var path []any
	for i := range c.Subsidies {
		for _, charge := range d.charges {
			if subsidy := &c.Subsidies[i]; subsidy.Amounts[charge] != nil && subsidy.Covers(group, area.Gmina) && subsidy.Span.Contains(day) {
				path = []any{"subsidies", i, charge.String(), min(c.PeriodOn(day), len(subsidy.Amounts[charge])) - 1}
			}
		}
	}
	price := diag.Say("check.price-per-m3", "stated", c.stated(d.price))
	if d.charges[0] != tariff.PerM3 {
		price = diag.Say("check.standing-charge-per-bill", "stated", c.stated(d.price))
	}
	sum := diag.Say("check.net-and-gross", "net", net(d.net), "gross", gross(d.gross))
	if d.gross.IsZero() {
		sum = net(d.net)
	} else if d.net.IsZero() {
		sum = gross(d.gross)
	}
	c.problems = append(c.problems, c.locate(path...).Saying(diag.Say("check.subsidies-exceed-price", "day", day, "id", group.ID, "name", area.Place().Name, "sum", sum, "price", price)))
}

func net(amount decimal.Decimal) diag.Text   { return diag.Say("check.net", "amount", money(amount)) }
func gross(amount decimal.Decimal) diag.Text { return diag.Say("check.gross", "amount", money(amount)) }

func (c *checker) stated(price decimal.Decimal) diag.Text {
	if c.Gross {
		return gross(price)
	}
	return net(price)
}
