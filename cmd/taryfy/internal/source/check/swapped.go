package check

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/tariff"
)

// row is a group's price of a cubic metre and its standing charge.
type row struct{ volume, standing *figure }

func rowsOf(table *columns) (rows []row) {
	for _, volume := range table[tariff.PerM3] {
		for _, column := range table[tariff.PerMonth : tariff.PerBill+1] {
			if at := slices.IndexFunc(column, func(f *figure) bool { return f.group == volume.group }); at >= 0 {
				rows = append(rows, row{volume, column[at]})
				break
			}
		}
	}
	return rows
}

func swaps(c *checker) {
	for _, service := range tariff.Services {
		c.swapsIn(&c.columns[service])
	}
}

// swapsIn looks for single groups that contradict the rest, and failing that, for
// a whole table typed with its columns exchanged.
func (c *checker) swapsIn(table *columns) {
	rows := rowsOf(table)
	all := len(rows)
	for at := likeliestSwap(rows); at >= 0; at = likeliestSwap(rows) {
		c.swapped(rows[at], diag.Say("check.others-the-other-way"))
		rows = slices.Delete(rows, at, at+1)
	}
	if len(rows) < all || all == 0 {
		return
	}
	if !slices.ContainsFunc(rows, func(r row) bool { return !r.looksSwapped() }) || meterSetsVolumePrice(rows) {
		c.swapped(rows[0], diag.Say("check.check-both-columns", "service", rows[0].volume.group.Service))
		for _, r := range rows {
			r.spare()
		}
	}
}

func (c *checker) swapped(r row, hint diag.Text) {
	c.warn(r.volume.subject, r.volume.pathTo(1), diag.Say("check.prices-swapped",
		"price", money(r.volume.price[0]), "charge", r.standing.charge, "standing", money(r.standing.price[0]), "owner", r.volume.owner, "hint", hint))
	r.spare()
}

func (r row) spare() { r.volume.suspected, r.standing.suspected = ^uint64(0), ^uint64(0) }

// likeliestSwap returns the strangest row that a swap would mend, or -1. One at a
// time, as a swapped row makes its sound neighbours look odd too.
func likeliestSwap(rows []row) int {
	likeliest, most := -1, gap(0)
	for i, r := range rows {
		if !r.fitsBetterSwapped(rows) {
			continue
		}
		var strangeness gap
		for _, other := range rows {
			strangeness += gapOf(r.volume.value(1), other.volume.value(1))
		}
		if r.looksSwapped() {
			strangeness *= 2
		}
		if strangeness >= most {
			likeliest, most = i, strangeness
		}
	}
	return likeliest
}

func (r row) fitsBetterSwapped(rows []row) bool {
	volume, standing := r.volume.value(1), r.standing.value(1)
	volumeAsTyped, standingAsTyped, volumeSwapped, standingSwapped := endless, endless, endless, endless
	copied := false
	for _, other := range rows {
		if other != r {
			volumeAsTyped = min(volumeAsTyped, gapOf(volume, other.volume.value(1)))
			standingAsTyped = min(standingAsTyped, gapOf(standing, other.standing.value(1)))
			volumeSwapped = min(volumeSwapped, gapOf(standing, other.volume.value(1)))
			standingSwapped = min(standingSwapped, gapOf(volume, other.standing.value(1)))
			copied = copied || sameSeries(r.volume, other.standing) || sameSeries(r.standing, other.volume)
		}
	}
	nearer := 2*volumeSwapped < volumeAsTyped && 2*(volumeSwapped+standingSwapped) < volumeAsTyped+standingAsTyped
	return volumeAsTyped > roundingGap && volumeSwapped <= closeTogether && (nearer || copied)
}

// sameSeries reports a likeness that cannot be chance.
func sameSeries(a, b *figure) bool { return a.varies() && slices.Equal(a.values, b.values) }

// looksSwapped judges a group by itself: its standing charge would make a usual
// price of a cubic metre, and that price is unusual, or alone never changes.
func (r row) looksSwapped() bool {
	service := r.volume.group.Service
	return len(r.volume.group.Blocks) == 1 && isUsual(service, r.standing.value(1)) &&
		(!isUsual(service, r.volume.value(1)) && gapOf(r.volume.value(1), r.standing.value(1)) < times(5) || r.standing.varies() && !r.volume.varies())
}

// meterSetsVolumePrice reports whether like customers pay one standing charge but
// different prices of a cubic metre. How they are metered and billed changes the
// standing charge, never the cost of the water.
func meterSetsVolumePrice(rows []row) bool {
	found := false
	for i, a := range rows {
		for _, b := range rows[:i] {
			one, other := a.volume.group, b.volume.group
			billedAlike := slices.Equal(one.Metering, other.Metering) && one.Invoice == other.Invoice && one.Services == other.Services
			if billedAlike || !slices.Equal(one.Customers, other.Customers) || !slices.Equal(one.Gminas, other.Gminas) {
				continue
			}
			if gapOf(a.standing.value(1), b.standing.value(1)) > roundingGap {
				return false
			}
			found = found || gapOf(a.volume.value(1), b.volume.value(1)) > closeTogether
		}
	}
	return found
}
