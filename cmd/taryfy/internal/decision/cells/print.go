package cells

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
