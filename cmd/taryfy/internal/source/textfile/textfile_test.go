package textfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

const clean = "utility: Zakład w Supraślu\nname: Ścieki z mieszkań są źle liczone\n"

func TestDecodeGivesTheCleanText(t *testing.T) {
	saved := strings.NewReplacer("\n", "\r\n", "w S", "w\u00a0S").Replace(clean)
	for name, as := range map[string]encoding.Encoding{
		"UTF-8 with a mark": unicode.UTF8BOM,
		"UTF-16 LE":         unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16 BE":         unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16, no mark":   unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"Windows-1250":      charmap.Windows1250,
		"ISO 8859-2":        charmap.ISO8859_2,
		"DOS":               charmap.CodePage852,
	} {
		data, err := as.NewEncoder().Bytes([]byte(saved))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Decode("f", data); got != clean {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	if got := Clean(norm.NFD.String(clean)); got != clean {
		t.Errorf("decomposed letters: got %q", got)
	}
}

func TestRefusals(t *testing.T) {
	for content, want := range map[string]string{
		clean + "gmina: Soko\xb3y\n":  ":3:1: the file is UTF-8",
		"PK\x03\x04\x00\x00abcdefghi": "not a text file",
		strings.Repeat("a", 1<<20+1):  "the limit is 1 MiB",
	} {
		path := filepath.Join(t.TempDir(), "f")
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
		if _, err := Read(path, 1<<20); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte(clean))
	f.Add([]byte("\xff\xfea\x00\r\x00\xa0\x00"))
	f.Add([]byte("„a\u0328”\u00ad\u0085\x1a"))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode("f", data)
		if err == nil && (!utf8.ValidString(text) || !norm.NFC.IsNormalString(text) || strings.ContainsAny(text, "\x00\r\x1a\u0085\u00a0\u00ad\ufeff")) {
			t.Errorf("got %q", text)
		}
	})
}
