package document

import "taryfy/cmd/taryfy/internal/diag"

// The limits on a document. The longest real decision is under a fifth of the pages,
// and a twentieth of the rest.
const (
	MaxFileBytes     = 50 << 20
	MaxUnpackedBytes = 100 << 20
	MaxTextBytes     = 2 << 20
	MaxPages         = 200
	MaxRows          = 100_000
	MaxColumns       = 256
	MaxCells         = 1_000_000
	MaxElements      = 1_000_000 // of XML
	MaxNesting       = 100
)

func tooMany(what diag.Text, limit int) error {
	return diag.Say("document.over-limit", "what", what, "limit", limit)
}

var (
	errPages    = tooMany(diag.Say("document.pages"), MaxPages)
	errRows     = tooMany(diag.Say("document.rows"), MaxRows)
	errColumns  = tooMany(diag.Say("document.columns"), MaxColumns)
	errCells    = tooMany(diag.Say("document.cells"), MaxCells)
	errElements = tooMany(diag.Say("document.elements"), MaxElements)
	errNesting  = tooMany(diag.Say("document.levels-of-nesting"), MaxNesting)
	errText     = tooMany(diag.Say("document.mebibytes-of-text"), MaxTextBytes>>20)
	errLarge    = diag.Say("document.too-large", "max-file-bytes", MaxFileBytes>>20)
	errUnpacked = diag.Say("document.too-large-unpacked", "max-unpacked-bytes", MaxUnpackedBytes>>20)
)
