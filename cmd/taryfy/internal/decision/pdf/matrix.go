package pdf

import (
	"github.com/klippa-app/go-pdfium/structs"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// matrix maps one plane to another, as in a PDF.
type matrix struct{ a, b, c, d, e, f float64 }

func matrixOf(m structs.FPDF_FS_MATRIX) matrix {
	return matrix{float64(m.A), float64(m.B), float64(m.C), float64(m.D), float64(m.E), float64(m.F)}
}

// turning turns by quarters, clockwise where y runs down.
func turning(quarters int) matrix {
	return [4]matrix{{a: 1, d: 1}, {b: 1, c: -1}, {a: -1, d: -1}, {b: -1, c: 1}}[quarters&3]
}

func (m matrix) then(n matrix) matrix {
	e, f := n.point(m.e, m.f)
	return matrix{m.a*n.a + m.b*n.c, m.a*n.b + m.b*n.d, m.c*n.a + m.d*n.c, m.c*n.b + m.d*n.d, e, f}
}

func (m matrix) point(x, y float64) (float64, float64) {
	return m.a*x + m.c*y + m.e, m.b*x + m.d*y + m.f
}

func (m matrix) spot(x, y float64) cells.Box {
	x, y = m.point(x, y)
	return cells.Box{Left: x, Top: y, Right: x, Bottom: y}
}

func (m matrix) box(b cells.Box) cells.Box {
	return m.spot(b.Left, b.Top).With(m.spot(b.Right, b.Top)).With(m.spot(b.Left, b.Bottom)).With(m.spot(b.Right, b.Bottom))
}

func boxOf(r structs.FPDF_FS_RECTF) cells.Box {
	return cells.Box{Left: float64(r.Left), Top: float64(r.Top), Right: float64(r.Right), Bottom: float64(r.Bottom)}
}

func width(b cells.Box) float64  { return b.Right - b.Left }
func height(b cells.Box) float64 { return b.Bottom - b.Top }
