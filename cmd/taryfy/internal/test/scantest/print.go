package scantest

import (
	"cmp"
	"image"
	"image/color"
	"strings"

	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// Style is how a text is printed. Its zero value is 11 pt Liberation Serif at
// 200 dpi, in tables with black rules.
type Style struct {
	Font       []byte // TrueType, for headings too
	Points     float64
	DPI        float64
	Rules      Rules
	RuleGrey   uint8   // 0 is black
	Padding    float64 // between a cell's text and its rules, in points; 3 if not given
	HeadShade  uint8   // how much darker a table's first row is; from 128 its text is white
	AlignRight bool    // amounts stand at their cells' right side, not in the middle
}

// Rules says which lines a table has.
type Rules int

// The kinds of ruling.
const (
	Grid Rules = iota
	Horizontal
	NoRules
)

// Page is a printed page, and what stands where on it.
type Page struct {
	Image *image.Gray
	Cells []Cell // of its tables, in reading order
}

// Cell is a table's cell and the rectangle of its text.
type Cell struct {
	Text string
	Box  image.Rectangle
}

type printer struct {
	Style
	regular, bold font.Face
	leading       int
	frame         image.Rectangle // the page within its margins
	y             int
	pages         []Page
}

// Print sets a text on as many pages as it needs. A line is a paragraph, a heading
// after "# ", a table's row if it has tabs, or a page break if it is a form feed.
// Empty cells at a row's start join the cells above, and others the cell to the left.
func Print(text string, style Style) []Page {
	style.Points, style.DPI, style.Padding = cmp.Or(style.Points, 11), cmp.Or(style.DPI, 200), cmp.Or(style.Padding, 3)
	regular, bold := liberationserifregular.TTF, liberationserifbold.TTF
	if style.Font != nil {
		regular, bold = style.Font, style.Font
	}
	p := &printer{Style: style, regular: style.face(regular), bold: style.face(bold)}
	p.leading = p.pixels(1.17 * style.Points)
	p.frame = image.Rect(0, 0, p.pixels(595), p.pixels(842)).Inset(p.pixels(56))
	p.newPage()
	var rows [][]string
	for line := range strings.SplitSeq(text+"\n", "\n") {
		if strings.Contains(line, "\t") {
			rows = append(rows, strings.Split(line, "\t"))
			continue
		}
		p.table(rows)
		rows = nil
		if heading, is := strings.CutPrefix(line, "# "); is {
			p.paragraph(heading, p.bold)
		} else if line == "\f" {
			p.newPage()
		} else if line != "" {
			p.paragraph(line, p.regular)
		}
	}
	return p.pages
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (s Style) face(file []byte) font.Face {
	return must(opentype.NewFace(must(opentype.Parse(file)), &opentype.FaceOptions{Size: s.Points, DPI: s.DPI}))
}

func (s Style) pixels(points float64) int { return int(points*s.DPI/72 + 0.5) }

func (p *printer) page() *Page { return &p.pages[len(p.pages)-1] }

func (p *printer) newPage() {
	p.pages = append(p.pages, Page{Image: image.NewGray(image.Rect(0, 0, p.pixels(595), p.pixels(842)))})
	p.fill(p.page().Image.Rect, 255)
	p.y = p.frame.Min.Y
}

func (p *printer) makeRoom(height int) {
	if p.y+height > p.frame.Max.Y {
		p.newPage()
	}
}

func (p *printer) fill(area image.Rectangle, grey uint8) {
	picture := p.page().Image
	area = area.Intersect(picture.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := picture.Pix[picture.PixOffset(area.Min.X, y):][:area.Dx()]
		for x := range row {
			row[x] = grey
		}
	}
}

func (p *printer) paragraph(text string, face font.Face) {
	for _, line := range wrap(text, face, p.frame.Dx()) {
		p.makeRoom(p.leading)
		p.write(line, face, image.Pt(p.frame.Min.X, p.y), color.Black)
		p.y += p.leading
	}
	p.y += p.leading / 2
}

// write prints a line with its top left corner at a point, and returns its rectangle.
func (p *printer) write(line string, face font.Face, at image.Point, ink color.Color) image.Rectangle {
	pen := font.Drawer{Dst: p.page().Image, Src: image.NewUniform(ink), Face: face, Dot: fixed.P(at.X, at.Y+p.leading*78/100)}
	pen.DrawString(line)
	return image.Rect(at.X, at.Y, pen.Dot.X.Ceil(), at.Y+p.leading)
}

func width(text string, face font.Face) int { return font.MeasureString(face, text).Ceil() }

func wrap(text string, face font.Face, room int) []string {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && width(lines[last]+" "+word, face) <= room {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
