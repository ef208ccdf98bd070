package export

import (
	"archive/zip"
	"encoding/xml"
	"io"
	"strings"
	"unicode/utf8"

	"taryfy/cmd/taryfy/internal/site/theme"
)

// docxParts are the files of a notice, and the templates that make them.
var docxParts = [][2]string{
	{"[Content_Types].xml", "types"},
	{"_rels/.rels", "package"},
	{"docProps/core.xml", "properties"},
	{"word/document.xml", "document"},
	{"word/_rels/document.xml.rels", "relations"},
	{"word/styles.xml", "styles"},
	{"word/settings.xml", "settings"},
	{"word/footer1.xml", "footer"},
}

func writeNotice(out io.Writer, folder theme.Folder, document *Document) error {
	templates, err := parse(folder, "notice.xml", "notice-styles.xml", "notice-package.xml")
	if err != nil {
		return err
	}
	archive := zip.NewWriter(out)
	for _, part := range docxParts {
		file, err := archive.Create(part[0])
		if err != nil {
			return err
		}
		if _, err := io.WriteString(file, xml.Header); err != nil {
			return err
		}
		if err := templates.execute(file, part[1], document); err != nil {
			return err
		}
	}
	return archive.Close()
}

// Widths shares the width of an A4 page's text among the columns, in twentieths of a
// point. A column of numbers gets what its longest word needs, and words get the rest.
func (g *Grid) Widths() []int {
	const text, leastForWords, letter, padding, leastLetters = 9638, 2200, 115, 180, 7
	widths, numbers := make([]int, len(g.Heads)), 0
	for i := g.Words; i < len(widths); i++ {
		letters := leastLetters
		for _, row := range append([][]string{g.Heads}, g.Rows...) {
			for word := range strings.SplitSeq(row[i], " ") {
				letters = max(letters, utf8.RuneCountInString(word))
			}
		}
		widths[i] = letters*letter + padding
		numbers += widths[i]
	}
	room := min(numbers, text-leastForWords)
	for i := range widths {
		if widths[i] = widths[i] * room / numbers; i < g.Words {
			widths[i] = (text - room) / g.Words
		}
	}
	return widths
}

// KeptWithNext reports whether a row stays on the next one's page, as in a short table it does.
func (g *Grid) KeptWithNext(row int) bool {
	const shortTable = 12
	return len(g.Rows) <= shortTable && row < len(g.Rows)-1
}
