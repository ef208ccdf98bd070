// Package civil is a calendar day with no time and no zone, so that no
// daylight-saving change can move it.
package civil

import "time"

// Date counts days, 1 being 0001-01-01. Dates compare and subtract as numbers;
// the zero Date means "not given".
type Date int32

const (
	unixEpoch  Date = 719163
	secondsDay      = 24 * 60 * 60
	// daysFromMarch is how many a year has from 1 March.
	daysFromMarch = 306
)

// Of returns the given day. Like time.Date, it carries any overflow onwards.
func Of(year, month, day int) Date {
	if month >= 1 && year >= 1 { // several times faster than package time
		// Years are counted from March, so that the leap day comes last.
		months := uint(year*12 + month - 3)
		years, sinceMarch := months/12, months%12
		return Date(int(365*years+years/4-years/100+years/400+(153*sinceMarch+2)/5) + day - daysFromMarch)
	}
	return unixEpoch + Date(time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix()/secondsDay)
}

// Parts returns the year, the month from 1 and the day of the month.
func (d Date) Parts() (year, month, day int) {
	year, m, day := time.Unix(int64(d-unixEpoch)*secondsDay, 0).UTC().Date()
	return year, int(m), day
}

// Year returns the year of d.
func (d Date) Year() int {
	year, _, _ := d.Parts()
	return year
}

// AddMonths returns the same day of a later or earlier month. Where that month
// lacks the day, it returns the 1st of the next.
func (d Date) AddMonths(months int) Date {
	year, month, day := d.Parts()
	if day <= 28 {
		return Of(year, month+months, day)
	}
	return min(Of(year, month+months, day), Of(year, month+months+1, 1))
}

// String returns the day as 2025-03-01, or "" for the zero Date.
func (d Date) String() string {
	if d == 0 {
		return ""
	}
	year, month, day := d.Parts()
	digit := func(n int) byte { return "0123456789"[n%10] }
	return string([]byte{
		digit(year / 1000), digit(year / 100), digit(year / 10), digit(year), '-',
		digit(month / 10), digit(month), '-', digit(day / 10), digit(day),
	})
}

// Span is a run of days with both ends counted. A zero end is open.
type Span struct{ From, To Date }

// Contains reports whether the day lies in the span.
func (s Span) Contains(day Date) bool {
	return day >= s.From && (s.To == 0 || day <= s.To)
}

// Days returns the length of a closed span.
func (s Span) Days() int { return int(s.To-s.From) + 1 }
