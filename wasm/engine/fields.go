package engine

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// Fields holds typed text under the names of the command's flags, which are also
// the names in a page's address.
type Fields map[string]string

// FieldReader reads Fields, collecting a problem for each bad one.
type FieldReader struct {
	Fields   Fields
	Problems []Problem
}

// Text returns a field without surrounding space.
func (r *FieldReader) Text(field string) string { return strings.TrimSpace(r.Fields[field]) }

// Refuse records a problem with a field.
func (r *FieldReader) Refuse(field, code string, args ...string) {
	r.Problems = append(r.Problems, Problem{Note: note(code, args...), Field: field, Usage: true})
}

// Quantity reads a number from 0 to limit, perhaps followed by a unit.
func (r *FieldReader) Quantity(field string, limit int) decimal.NullDecimal {
	return r.measure(field, limit, "m³", "m3", "zł", "%")
}

// volume takes no other unit, so that money typed by mistake is not priced as water.
func (r *FieldReader) volume(field string, limit int) decimal.NullDecimal {
	return r.measure(field, limit, "m³", "m3")
}

func (r *FieldReader) measure(field string, limit int, units ...string) decimal.NullDecimal {
	text := r.Text(field)
	if text == "" {
		return decimal.NullDecimal{}
	}
	value, err := number.Parse(text, units...)
	switch {
	case errors.Is(err, number.ErrDigits):
		r.Refuse(field, "too_many_digits")
	case err != nil:
		r.Refuse(field, "not_a_number")
	case value.IsNegative():
		r.Refuse(field, "negative")
	case number.Exceeds(value, limit):
		r.Refuse(field, "too_large", "limit", strconv.Itoa(limit))
	default:
		return decimal.NewNullDecimal(value)
	}
	return decimal.NullDecimal{}
}

// Count reads a whole number from least to most.
func (r *FieldReader) Count(field string, least, most int) int {
	text := r.Text(field)
	if text == "" {
		return 0
	}
	count, err := strconv.Atoi(text)
	if err != nil || count < least || count > most {
		r.Refuse(field, "not_a_count", "least", strconv.Itoa(least), "most", strconv.Itoa(most))
		return 0
	}
	return count
}

// Date reads a day.
func (r *FieldReader) Date(field string) civil.Date {
	text := r.Text(field)
	if text == "" {
		return 0
	}
	day, err := civil.Parse(text)
	if err != nil {
		r.Refuse(field, "not_a_date")
	}
	return day
}

// Choice reads one of the given words.
func (r *FieldReader) Choice(field string, words []string) string {
	text := strings.ToLower(r.Text(field))
	if text != "" && !slices.Contains(words, text) {
		r.Refuse(field, "not_a_choice", "choices", strings.Join(words, ", "))
		return ""
	}
	return text
}

// List reads words separated by commas.
func (r *FieldReader) List(field string) []string {
	return strings.FieldsFunc(r.Fields[field], func(c rune) bool { return c == ',' || c == ' ' })
}

// Request reads the fields of a bill. Price checks how they fit together.
func (r *FieldReader) Request() Request {
	request := Request{
		Groups:      [2]string{r.Text("water"), r.Text("sewage")},
		NextGroups:  [2]string{r.Text("next-water"), r.Text("next-sewage")},
		Gmina:       r.Text("gmina"),
		On:          r.Date("on"),
		Period:      r.Count("period", 1, MaxMonths),
		Span:        civil.Span{From: r.Date("from"), To: r.Date("to")},
		Months:      r.Count("months", 1, MaxMonths),
		M3:          r.volume("m3", MaxM3),
		GardenM3:    r.volume("garden-m3", MaxM3),
		SewageM3:    r.volume("sewage-m3", MaxM3),
		Persons:     r.Count("persons", 1, MaxPersons),
		Norm:        r.Count("norm", 1, tariff.NormCount),
		Faulty:      r.Choice("faulty", FaultyMethods),
		ExtraMeters: r.Count("extra-meters", 0, MaxExtraMeters),
		Metering:    r.Text("metering"),
		BeforeM3:    r.volume("m3-before", MaxM3),
		ChangeOn:    r.Date("change-on"),
	}
	request.Fees, request.Quantities = r.fees()
	if r.Text("reading-from")+r.Text("reading-to")+r.Text("reading-change") != "" {
		r.useFromReadings(&request)
	}
	return request
}

func (r *FieldReader) useFromReadings(request *Request) {
	const dial = 999_999_999
	first, change, last := r.volume("reading-from", dial), r.volume("reading-change", dial), r.volume("reading-to", dial)
	use := last.Decimal.Sub(first.Decimal)
	switch {
	case r.Text("m3") != "":
		r.Refuse("m3", "use_twice")
	case r.Text("reading-from") == "":
		r.Refuse("reading-from", "reading_missing")
	case r.Text("reading-to") == "":
		r.Refuse("reading-to", "reading_missing")
	case !first.Valid || !last.Valid:
	case use.IsNegative():
		r.Refuse("reading-to", "readings_reversed")
	case number.Exceeds(use, MaxM3):
		r.Refuse("reading-to", "too_large", "limit", strconv.Itoa(MaxM3))
	case !change.Valid:
		request.M3 = decimal.NewNullDecimal(use)
	case request.BeforeM3.Valid:
		r.Refuse("m3-before", "use_twice")
	case change.Decimal.LessThan(first.Decimal) || change.Decimal.GreaterThan(last.Decimal):
		r.Refuse("reading-change", "reading_outside")
	default:
		request.M3, request.BeforeM3 = decimal.NewNullDecimal(use), decimal.NewNullDecimal(change.Decimal.Sub(first.Decimal))
	}
}
