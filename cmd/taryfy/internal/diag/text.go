// Package diag is what the command tells its user about a file: a place, a
// cause and, where known, the mend, in English and in Polish.
package diag

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
)

// Text is one message in both languages. As an error it speaks English.
type Text struct {
	EN string `json:"en"`
	PL string `json:"pl"`
}

// Say formats a message in both languages with the same arguments. An argument
// that is a Text, or an error made of one, follows the language.
func Say(en, pl string, args ...any) Text {
	enArgs, plArgs := slices.Clone(args), slices.Clone(args)
	for i, arg := range args {
		if err, ok := arg.(error); ok {
			text := TextOf(err)
			enArgs[i], plArgs[i] = text.EN, text.PL
		}
	}
	return Text{fmt.Sprintf(en, enArgs...), fmt.Sprintf(pl, plArgs...)}
}

// TextOf words any error, in Polish too where the cause is a known one.
func TextOf(err error) Text {
	if text, ok := errors.AsType[Text](err); ok {
		return text
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return Text{"no such file or folder", "nie ma takiego pliku ani folderu"}
	case errors.Is(err, fs.ErrPermission):
		return Text{"permission denied", "brak uprawnień"}
	}
	return Text{err.Error(), err.Error()}
}

// In returns the message in Polish for "pl", and otherwise in English.
func (t Text) In(lang string) string {
	if lang == "pl" {
		return t.PL
	}
	return t.EN
}

func (t Text) Error() string { return t.EN }
