// Package wire carries the model from the generator to the browser as compact
// text, since encoding/json would add a fifth to the engine's size.
//
// Each type is described once, by a function that both writes and reads it. The
// format is private: a page and the engine that reads it come from one build.
package wire

import (
	"errors"
	"strconv"
	"strings"
	"sync"

	"github.com/shopspring/decimal"

	"taryfy/wasm/number"
)

// ErrDamaged means that a text was not written by this package, or was cut short.
var ErrDamaged = errors.New("damaged data")

// codec writes values as fields, each ended by a bar, or reads them back. A zero
// value is an empty field.
type codec struct {
	reading bool
	lang    string // if set, the one language in which texts are written
	out     []byte
	in      string
	err     error
}

var writers = sync.Pool{New: func() any { return new(codec) }}

func encode(describe func(*codec)) string {
	c := writers.Get().(*codec)
	defer writers.Put(c)
	*c = codec{out: c.out[:0]}
	describe(c)
	return string(c.out)
}

func decode(text string, describe func(*codec)) error {
	c := codec{reading: true, in: text}
	describe(&c)
	if c.in != "" {
		return ErrDamaged
	}
	return c.err
}

func (c *codec) fail() { c.in, c.err = "", ErrDamaged }

// require refuses data that reads well but would break whoever used it.
func (c *codec) require(holds bool) {
	if c.reading && !holds {
		c.fail()
	}
}

func (c *codec) put(field string) { c.out = append(append(c.out, field...), '|') }

func (c *codec) take() string {
	field, rest, found := strings.Cut(c.in, "|")
	if c.in = rest; !found {
		c.fail()
	}
	return field
}

// Line ends are escaped so that records can be lines, and HTML cannot alter them.
const special, standIns = "\\|\n\r", "\\/nr"

func text[T ~string](c *codec, value *T) {
	if c.reading {
		*value = T(unescape(c.take()))
		return
	}
	field, done := string(*value), 0
	for i := range len(field) {
		if b := field[i]; b == '\\' || b == '|' || b == '\n' || b == '\r' {
			c.out, done = append(append(c.out, field[done:i]...), '\\', standIns[strings.IndexByte(special, b)]), i+1
		}
	}
	c.put(field[done:])
}

func unescape(field string) string {
	if !strings.Contains(field, `\`) {
		return field
	}
	out := make([]byte, 0, len(field))
	for i := 0; i < len(field); i++ {
		b := field[i]
		if b == '\\' && i+1 < len(field) {
			i++
			b = special[max(0, strings.IndexByte(standIns, field[i]))]
		}
		out = append(out, b)
	}
	return string(out)
}

func whole[T ~int | ~int32](c *codec, value *T) {
	if !c.reading {
		if *value != 0 {
			c.out = strconv.AppendInt(c.out, int64(*value), 10)
		}
		c.put("")
	} else if field := c.take(); field != "" {
		read, err := strconv.Atoi(field)
		if *value = T(read); err != nil {
			c.fail()
		}
	}
}

func flag(c *codec, value *bool) {
	bit := 0
	if *value {
		bit = 1
	}
	if whole(c, &bit); c.reading {
		*value = bit == 1
		c.require(bit == 0 || bit == 1)
	}
}

func optional(c *codec, value *decimal.NullDecimal) {
	switch {
	case c.reading:
		if field := c.take(); field != "" {
			read, err := number.Parse(field)
			if *value = decimal.NewNullDecimal(read); err != nil {
				c.fail()
			}
		}
	case value.Valid:
		c.put(number.Format(value.Decimal, max(0, -int(value.Decimal.Exponent()))))
	default:
		c.put("")
	}
}

func amount(c *codec, value *decimal.Decimal) {
	given := decimal.NullDecimal{Decimal: *value, Valid: !value.IsZero()}
	if optional(c, &given); c.reading {
		*value = given.Decimal
	}
}

func list[S ~[]T, T any](c *codec, items *S, describe func(*codec, *T)) {
	count := len(*items)
	whole(c, &count)
	if c.reading && (count < 0 || count > len(c.in)) {
		c.fail()
	} else if c.reading && count > 0 {
		*items = make(S, count)
	}
	for i := range *items {
		describe(c, &(*items)[i])
	}
}

// Messages writes a catalogue's keys and messages, given in turn.
func Messages(pairs []string) string {
	return encode(func(c *codec) { list(c, &pairs, text) })
}

// ReadMessages reads what Messages wrote.
func ReadMessages(data string) (map[string]string, error) {
	var pairs []string
	err := decode(data, func(c *codec) {
		list(c, &pairs, text)
		c.require(len(pairs)%2 == 0)
	})
	messages := make(map[string]string, len(pairs)/2)
	for i := 1; i < len(pairs); i += 2 {
		messages[pairs[i-1]] = pairs[i]
	}
	return messages, err
}
