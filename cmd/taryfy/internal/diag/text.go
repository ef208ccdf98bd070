// Package diag is what the command tells its user about a file: a place, a
// cause and, where known, the mend, in English and in Polish.
package diag

import (
	"errors"
	"io/fs"
)

// Text is one message in both languages. As an error it speaks English.
type Text struct {
	EN string `json:"en"`
	PL string `json:"pl"`
}

// TextOf words any error, in Polish too where the cause is a known one.
func TextOf(err error) Text {
	if text, ok := errors.AsType[Text](err); ok {
		return text
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return Say("common.no-such-file")
	case errors.Is(err, fs.ErrPermission):
		return Say("common.permission-denied")
	}
	return Verbatim(err.Error())
}

// Verbatim is a text that has no translation, such as a name or a library's error.
func Verbatim(text string) Text { return Text{text, text} }

// In returns the message in Polish for "pl", and otherwise in English.
func (t Text) In(lang string) string {
	if lang == "pl" {
		return t.PL
	}
	return t.EN
}

func (t Text) Error() string { return t.EN }
