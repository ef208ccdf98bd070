package cells

import "strings"

// Print is what stands on one upright page, before it is sorted into cells. A PDF's
// text and a scan's recognition both give one.
type Print struct {
	Width, Height float64 // in points, or a scan's estimate of them
	Words         []Word
	Rules         []Box // the horizontal and vertical lines of tables
	Unread        []Box // what looks like a table and could not be read
}

// Word is a run of text with no space in it.
type Word struct {
	Text   string
	Box    Box
	Flaw   Flaw
	Others []string
}

// Raised returns text as it looks above the line. It keeps a footnote's mark from
// becoming a price's third decimal.
func Raised(text string) string { return superscripts.Replace(text) }

var superscripts = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

// Area is the share of the page that the box covers.
func (b Box) Area() float64 { return max(0, b.Right-b.Left) * max(0, b.Bottom-b.Top) }

// Holds reports whether the middle of other lies in the box.
func (b Box) Holds(other Box) bool {
	x, y := (other.Left+other.Right)/2, (other.Top+other.Bottom)/2
	return b.Left <= x && x <= b.Right && b.Top <= y && y <= b.Bottom
}

// With returns the smallest box around both.
func (b Box) With(other Box) Box {
	return Box{min(b.Left, other.Left), min(b.Top, other.Top), max(b.Right, other.Right), max(b.Bottom, other.Bottom)}
}

// Within returns the part of the box that lies in other; it may have no Area.
func (b Box) Within(other Box) Box {
	return Box{max(b.Left, other.Left), max(b.Top, other.Top), min(b.Right, other.Right), min(b.Bottom, other.Bottom)}
}

// Strikes reports whether the box, a line, runs through the middle of text.
func (b Box) Strikes(text Box) bool {
	y, height := (b.Top+b.Bottom)/2, text.Bottom-text.Top
	covered := min(b.Right, text.Right) - max(b.Left, text.Left)
	return y > text.Top+0.3*height && y < text.Top+0.72*height && b.Bottom-b.Top < height/3 && covered > 0.6*(text.Right-text.Left)
}
