// Package civil is a calendar day with no time and no zone, so that no
// daylight-saving change can move it.
package civil

// Date counts days, 1 being 0001-01-01. Dates compare and subtract as numbers;
// the zero Date means "not given".
type Date int32

// Years are counted from March, so that the leap day comes last. The calendar repeats
// after an era of 400 years; counting from an early one keeps every number positive.
const (
	daysFromMarch = 306 // to the year's end
	daysInEra     = 146_097
	earlierEras   = 10_000
)

// Of returns the given day. Like time.Date, it carries any overflow onwards.
func Of(year, month, day int) Date {
	months := uint((year+400*earlierEras)*12 + month - 3)
	years, sinceMarch := months/12, months%12
	return Date(int(365*years+years/4-years/100+years/400+(153*sinceMarch+2)/5) + day - daysFromMarch - earlierEras*daysInEra)
}

// Parts returns the year, the month from 1 and the day of the month.
func (d Date) Parts() (year, month, day int) {
	days := uint(int(d) + daysFromMarch - 1 + earlierEras*daysInEra)
	era, ofEra := days/daysInEra, days%daysInEra
	years := (ofEra - ofEra/1460 + ofEra/36524 - ofEra/(daysInEra-1)) / 365 // less the leap days
	ofYear := ofEra - (365*years + years/4 - years/100)
	sinceMarch := (5*ofYear + 2) / 153
	months := int((400*era+years)*12 + sinceMarch + 2)
	return months/12 - 400*earlierEras, months%12 + 1, int(ofYear-(153*sinceMarch+2)/5) + 1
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
