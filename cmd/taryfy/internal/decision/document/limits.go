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
	return diag.Say("the document has too many %s: the limit is %d", "dokument ma za dużo %s: limit to %d", what, limit)
}

var (
	errPages    = tooMany(diag.Say("pages", "stron"), MaxPages)
	errRows     = tooMany(diag.Say("rows", "wierszy"), MaxRows)
	errColumns  = tooMany(diag.Say("columns", "kolumn"), MaxColumns)
	errCells    = tooMany(diag.Say("cells", "komórek"), MaxCells)
	errElements = tooMany(diag.Say("elements", "elementów"), MaxElements)
	errNesting  = tooMany(diag.Say("levels of nesting", "poziomów zagnieżdżenia"), MaxNesting)
	errText     = tooMany(diag.Say("mebibytes of text", "mebibajtów tekstu"), MaxTextBytes>>20)
	errLarge    = diag.Say("the file is too large: the limit is %d MiB", "plik jest za duży: limit to %d MiB", MaxFileBytes>>20)
	errUnpacked = diag.Say(
		"the file is too large when unpacked: the limit is %d MiB",
		"plik jest za duży po rozpakowaniu: limit to %d MiB", MaxUnpackedBytes>>20)
)
