// Package textfile turns a file, however it was saved, into clean text: UTF-8
// in composed form, with plain spaces and "\n" line ends. Every reader of
// users' text goes through it, from the disk or from any fs.FS.
package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"taryfy/cmd/taryfy/internal/diag"
)

// Decode returns the clean text of data in UTF-8, UTF-16, UTF-32 or one of the
// Polish code pages. The name is for errors.
func Decode(name string, data []byte) (string, error) {
	text, _, err := DecodeExactly(name, data)
	return Clean(text), err
}

// DecodeExactly returns every character of data, its byte order mark included, and
// the encoding that gives the same bytes back: nil for UTF-8.
func DecodeExactly(name string, data []byte) (string, encoding.Encoding, error) {
	source := wideEncoding(data)
	if source == nil && !utf8.Valid(data) {
		if line := mixedEncodingLine(data); line > 0 {
			return "", nil, diag.At(diag.Position{File: name, Line: line}, diag.Say("source.mixed-encodings"))
		}
		source = codePage(data)
	}
	if source != nil {
		var err error
		if data, err = source.NewDecoder().Bytes(data); err != nil {
			return "", nil, diag.From(name, err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", nil, diag.From(name, diag.Say("source.not-a-text-file"))
	}
	return string(data), source, nil
}

var cleaner = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u2029", "\n", "\u0085", "\n",
	"\u00a0", " ", "\u202f", " ", "\u2007", " ", "\u2009", " ",
	"\ufeff", "", "\u200b", "", "\u200e", "", "\u200f", "", "\u2060", "", "\u00ad", "", "\x1a", "",
)

// Clean evens out what cannot be seen: line ends, kinds of space, invisible
// marks, and letters stored apart from their accents.
func Clean(text string) string {
	for _, r := range text {
		if (r < ' ' || r > '~') && mayNeedCleaning(r) {
			return norm.NFC.String(cleaner.Replace(text))
		}
	}
	return text
}

// mayNeedCleaning lets plain Polish text skip the slow work.
func mayNeedCleaning(r rune) bool {
	const firstCombining = 0x300
	switch {
	case r < utf8.RuneSelf:
		return r == '\r' || r == '\x1a'
	case r < firstCombining:
		return r == '\u0085' || r == '\u00a0' || r == '\u00ad'
	}
	return !strings.ContainsRune("–—„“”‘’…", r)
}

func wideEncoding(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	// With no mark, UTF-16 shows as a zero in every other byte.
	head := data[:min(len(data), 512)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(head)/4 && zeros[0] <= len(head)/32:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > len(head)/4 && zeros[1] <= len(head)/32:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// Code pages are told apart by how many of these they yield.
const polishLetters = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ"

func countPolish(text []byte) int {
	count := 0
	for _, r := range string(text) {
		if r >= utf8.RuneSelf && strings.ContainsRune(polishLetters, r) {
			count++
		}
	}
	return count
}

func codePage(data []byte) encoding.Encoding {
	best, most := charmap.Windows1250, -1
	for _, page := range []*charmap.Charmap{charmap.Windows1250, charmap.ISO8859_2, charmap.CodePage852} {
		if text, err := page.NewDecoder().Bytes(data); err == nil && countPolish(text) > most {
			best, most = page, countPolish(text)
		}
	}
	return best
}

// mixedEncodingLine returns the first invalid line of a file whose other lines
// are Polish in UTF-8, or 0. Read as a code page, those would be garbled.
func mixedEncodingLine(data []byte) int {
	number, invalid, polish := 0, 0, 0
	for line := range bytes.Lines(data) {
		number++
		if utf8.Valid(line) {
			polish += countPolish(line)
		} else if invalid == 0 {
			invalid = number
		}
	}
	if polish == 0 {
		return 0
	}
	return invalid
}
