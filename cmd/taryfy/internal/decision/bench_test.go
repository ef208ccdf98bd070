package decision

import (
	"fmt"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/draft"
	"taryfy/cmd/taryfy/internal/decision/reading"
)

// BenchmarkReading shows that time grows no faster than the document, up to the limits.
func BenchmarkReading(b *testing.B) {
	const years = "\tI rok\tII rok\tIII rok\n"
	for name, shape := range map[string][2]string{
		"groups":  {"Grupa\tPozycja" + years, "Grupa %[1]d\tcena wody netto\t4,10\t4,20\t4,30\n\tabonament netto zł/m-c\t5,10\t5,20\t5,30\n"},
		"names":   {"Woda netto" + years, "Odbiorcy, strefa %[1]d\t4,10\t4,20\t4,30\n"},
		"repeats": {"Netto\tPozycja" + years, strings.Repeat("Grupa 1\tcena wody\t4,10\t4,20\t%[1]d,50\n", 4)},
		"prose":   {"Ceny netto\n", strings.Repeat("Cena wody w strefie %[1]d wynosi 4,10 zł za m3. Odbiorca płaci ją na podstawie faktury.\n", 4)},
	} {
		for _, count := range []int{50, 400} {
			text := shape[0]
			for i := range count {
				text += fmt.Sprintf(shape[1], i+1)
			}
			b.Run(fmt.Sprint(name, "/", count), func(b *testing.B) {
				doc, err := document.Read(b.Context(), []document.File{{Name: "a.txt", Data: []byte(text)}}, document.Options{})
				must(b, err)
				for b.Loop() {
					_, _ = draft.Write(reading.Of(doc), draft.Options{})
				}
			})
		}
	}
}

func BenchmarkLongestDecision(b *testing.B) {
	path := fieldFile(b, "decisions", "szczecinek-2023.txt")
	for b.Loop() {
		readingOf(b, path)
	}
}
