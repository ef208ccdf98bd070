// Package words puts results into a language. The sentences are in the message
// catalogues; this package fills their gaps and writes numbers and dates.
//
// A gap is {name} or {name:form}. The forms are money, number, percent, date,
// short (a date for tables), quoted, word (the message "word.VALUE"), and plural nouns:
// {months:miesiąc|miesiące|miesięcy} or {months:month|months}. Write {{ for a brace.
package words

import (
	"strconv"
	"strings"
)

// Missing stands before a key that the catalogue lacks, or a gap that has no value.
const Missing = "⟦"

// Catalogue is one language's messages.
type Catalogue struct {
	Lang     string
	Messages map[string]string
}

func (c *Catalogue) message(key string) string {
	if message, found := c.Messages[key]; found {
		return message
	}
	return Missing + key
}

// Say returns a message with its gaps filled. Arguments are names and values in
// turn; numbers have a point and dates are ISO.
func (c *Catalogue) Say(key string, args ...string) string {
	message := c.message(key)
	open := strings.IndexByte(message, '{')
	if open < 0 {
		return message
	}
	out := make([]byte, 0, 256) // a constant size keeps it on the stack
	for ; open >= 0; open = strings.IndexByte(message, '{') {
		rest := message[open+1:]
		if rest != "" && rest[0] == '{' {
			out, message = append(out, message[:open+1]...), rest[1:]
			continue
		}
		gap, after, closed := cut(rest, '}')
		if !closed {
			break
		}
		name, form, _ := cut(gap, ':')
		out, message = c.fillGap(append(out, message[:open]...), args, name, form), after
	}
	return string(append(out, message...))
}

// cut is strings.Cut at a byte, which is quicker in texts this short.
func cut(text string, mark byte) (before, after string, found bool) {
	for i := range len(text) {
		if text[i] == mark {
			return text[:i], text[i+1:], true
		}
	}
	return text, "", false
}

func (c *Catalogue) fillGap(out []byte, args []string, name, form string) []byte {
	for i := 0; i+1 < len(args); i += 2 {
		if args[i] == name {
			return c.fill(out, args[i+1], form)
		}
	}
	return append(append(out, Missing...), name...)
}

func (c *Catalogue) fill(out []byte, value, form string) []byte {
	switch form {
	case "":
		return append(out, value...)
	case "money":
		return append(c.appendDigits(out, value), currency...)
	case "number":
		return c.appendDigits(out, value)
	case "percent":
		return append(c.appendDigits(out, value), '%')
	case "date", "short":
		return c.appendDate(out, value, form == "short")
	case "quoted":
		return strconv.AppendQuote(out, value)
	case "word":
		return append(out, c.message("word."+value)...)
	}
	return append(append(c.appendDigits(out, value), noBreak...), plural(value, form)...)
}

// plural picks from one and other, or from the Polish one, few and many. A fourth
// form is for fractions.
func plural(count, forms string) string {
	one, others, _ := cut(forms, '|')
	few, others, polish := cut(others, '|')
	many, _, _ := cut(others, '|')
	last := len(count) - 1
	switch {
	case count == "1":
		return one
	case !polish || strings.Contains(count, "."):
		return forms[strings.LastIndexByte(forms, '|')+1:]
	case last >= 0 && count[last] >= '2' && count[last] <= '4' && (last == 0 || count[last-1] != '1'):
		return few
	}
	return many
}
