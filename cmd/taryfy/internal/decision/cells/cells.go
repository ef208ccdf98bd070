// Package cells is the form in which every kind of document ends: rows of cells,
// each with its place. It holds layout and no meaning.
package cells

import "strings"

// Document is a decision's paragraphs and tables, in reading order.
type Document struct {
	Rows  []Row  `json:"rows"`
	Pages []Page `json:"pages,omitempty"` // only of a PDF or of pictures
	// Unread lists the parts that may hold prices but gave no cells, such as a
	// picture in a DOCX or an illegible table.
	Unread []Place `json:"unread,omitempty"`
	tables int
}

// Page says where a page comes from and how it was set upright.
type Page struct {
	File    int     `json:"file"`   // which of the document's files, from 0
	Number  int     `json:"number"` // within that file, from 1
	Scanned bool    `json:"scanned,omitempty"`
	Turns   int     `json:"turns,omitempty"` // quarter turns, clockwise
	Skew    float64 `json:"skew,omitempty"`  // degrees turned after that, clockwise
	// Tilt undoes a photograph's perspective after that; see scan.Pose.
	Tilt [3]float64 `json:"tilt,omitzero"`
}

// Row is a row of a table, or a paragraph as a row of one cell. All rows of a table
// have a cell in every column, and a merged cell stands in each that it covers,
// with the same Place.
type Row struct {
	Table  int    `json:"table,omitempty"`  // counted from 1; 0 for a paragraph
	Spaced bool   `json:"spaced,omitempty"` // its columns were told from spacing alone
	Cells  []Cell `json:"cells"`
}

// Cell is a piece of text. Its lines are parted by "\n", its words by single spaces.
type Cell struct {
	Text   string   `json:"text"`
	Place  Place    `json:"place"`
	Flaw   Flaw     `json:"flaw,omitempty"`
	Others []string `json:"others,omitempty"` // what else an Unsure amount was read as
}

// Flaw is a reason not to take a cell's text as it stands.
type Flaw string

// The flaws of a cell.
const (
	Unsure    Flaw = "unsure"    // readings of an amount in it disagree, or are too few
	Illegible Flaw = "illegible" // it has ink that gave no text
	Struck    Flaw = "struck"    // it is struck out; where only a part is, that part is in Others
	Hidden    Flaw = "hidden"    // its row, column, sheet or text is hidden
)

// Place is where a cell is: a page and box, a sheet and cell, or a line.
type Place struct {
	Page   int    `json:"page,omitempty"` // from 1, through all the document's files
	Box    Box    `json:"box,omitzero"`
	Sheet  string `json:"sheet,omitempty"`
	Cell   string `json:"cell,omitempty"`   // such as C7
	Line   int    `json:"line,omitempty"`   // of a text, or a DOCX's paragraph or row, or a sheet's row
	Column int    `json:"column,omitempty"` // of a table that has lines and no boxes, from 1
	Row    int    `json:"row,omitempty"`    // of a table in HTML, whose rows may share a line
}

// Box is a rectangle in fractions of the upright page, from its top left corner.
type Box struct {
	Left   float64 `json:"left"`
	Top    float64 `json:"top"`
	Right  float64 `json:"right"`
	Bottom float64 `json:"bottom"`
}

// Text returns the row as running text, a merged cell once.
func (r Row) Text() string {
	var words []string
	for i, cell := range r.Cells {
		if i == 0 || cell.Text != r.Cells[i-1].Text || cell.Place != r.Cells[i-1].Place {
			words = append(words, strings.Fields(cell.Text)...)
		}
	}
	return strings.Join(words, " ")
}
