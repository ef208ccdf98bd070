package pdf

import (
	"math"
	"slices"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/responses"
	"github.com/klippa-app/go-pdfium/structs"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

const (
	thickestRule = 3.5 // points
	// A page with more objects and segments than this is a map or traced letters.
	mostSteps   = 100_000
	deepestForm = 20
	mostGrounds = 2000
)

// drawing is what a page's objects put on it, in points from its top left corner.
type drawing struct {
	pdfium   pdfium.Pdfium
	sheet    cells.Box
	rules    []cells.Box
	pictures []cells.Box
	dpi      float64 // of the finest large picture
	curves   int
	steps    int
	grounds  []cells.Box // where white letters can be seen
	covers   []cover
	texts    []textObject
}

// textObject is known by its own bounds, since PDFium's bindings name it anew each time.
type textObject struct {
	bounds    responses.FPDFPageObj_GetBounds
	box       cells.Box
	invisible bool
}

// cover is a patch or a picture that hides the texts drawn before it.
type cover struct {
	box   cells.Box
	texts int
}

func (d *drawing) addPage(page requests.Page, view matrix) {
	for i := range must(d.pdfium.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: page})).Count {
		if d.steps < mostSteps {
			d.add(must(d.pdfium.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: page, Index: i})).PageObject, view, 0)
		}
	}
}

func (d *drawing) add(object references.FPDF_PAGEOBJECT, outer matrix, depth int) {
	d.steps++
	bounds := *orZero(d.pdfium.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: object}))
	box := outer.box(boxOf(structs.FPDF_FS_RECTF{Left: bounds.Left, Top: bounds.Top, Right: bounds.Right, Bottom: bounds.Bottom}))
	inner := func() matrix {
		return matrixOf(orZero(d.pdfium.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: object})).Matrix).then(outer)
	}
	switch orZero(d.pdfium.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})).Type {
	case enums.FPDF_PAGEOBJ_TEXT:
		d.texts = append(d.texts, textObject{bounds, box, d.isInvisible(object, box)})
	case enums.FPDF_PAGEOBJ_PATH:
		d.addPath(object, inner(), box)
	case enums.FPDF_PAGEOBJ_IMAGE:
		d.addPicture(object, box)
	case enums.FPDF_PAGEOBJ_FORM:
		toPage := inner()
		for i := range orZero(d.pdfium.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: object})).Count {
			if d.steps < mostSteps && depth < deepestForm {
				d.add(must(d.pdfium.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: object, Index: uint64(i)})).PageObject, toPage, depth+1)
			}
		}
	default:
		d.grounds = append(d.grounds, box)
	}
}

func (d *drawing) fill(object references.FPDF_PAGEOBJECT) (white, black, transparent bool) {
	response, err := d.pdfium.FPDFPageObj_GetFillColor(&requests.FPDFPageObj_GetFillColor{PageObject: object})
	if err != nil {
		return false, false, false // a pattern
	}
	c := response.FillColor
	return min(c.R, c.G, c.B) >= 250 && c.A == 255, max(c.R, c.G, c.B) <= 5 && c.A == 255, c.A == 0
}

func (d *drawing) isInvisible(object references.FPDF_PAGEOBJECT, box cells.Box) bool {
	switch orZero(d.pdfium.FPDFTextObj_GetTextRenderMode(&requests.FPDFTextObj_GetTextRenderMode{PageObject: object})).TextRenderMode {
	case enums.FPDF_TEXTRENDERMODE_INVISIBLE:
		return true
	case enums.FPDF_TEXTRENDERMODE_FILL:
		white, _, transparent := d.fill(object)
		return transparent || white && len(d.grounds) < mostGrounds && !slices.ContainsFunc(d.grounds, func(ground cells.Box) bool { return ground.Holds(box) })
	default:
		return false
	}
}

func (d *drawing) addPicture(object references.FPDF_PAGEOBJECT, box cells.Box) {
	if d.addRule(box) {
		return
	}
	d.pictures, d.grounds = append(d.pictures, box.Within(d.sheet)), append(d.grounds, box)
	if box.Area() > d.sheet.Area()/20 {
		size := orZero(d.pdfium.FPDFImageObj_GetImagePixelSize(&requests.FPDFImageObj_GetImagePixelSize{ImageObject: object}))
		d.dpi = max(d.dpi, 72*math.Sqrt(float64(size.Width)*float64(size.Height)/box.Area()))
	}
	if box.Area() > d.sheet.Area()*0.8 {
		d.covers = append(d.covers, cover{box, len(d.texts)}) // some scanners put their text behind the scan
	}
}

func (d *drawing) addRule(box cells.Box) bool {
	isRule := min(width(box), height(box)) <= thickestRule && max(width(box), height(box)) > thickestRule
	if isRule {
		d.rules = append(d.rules, box)
	}
	return isRule
}

// addPath finds rules. Some programs stroke them; others fill narrow shapes, or the
// space between two rectangles.
func (d *drawing) addPath(path references.FPDF_PAGEOBJECT, toPage matrix, box cells.Box) {
	mode := orZero(d.pdfium.FPDFPath_GetDrawMode(&requests.FPDFPath_GetDrawMode{PageObject: path}))
	shapes, sides, curved := d.trace(path, toPage)
	filled := mode.FillMode != enums.FPDF_FILLMODE_NONE
	frame := len(shapes) == 2 && math.Abs(width(shapes[0])-width(shapes[1])) <= 2*thickestRule && shapes[0].Holds(shapes[1]) && height(box) > 3*thickestRule
	if curved && filled {
		d.curves += len(shapes)
	}
	if mode.Stroke || frame && !curved {
		for _, side := range sides {
			d.addRule(side)
		}
	}
	if !filled || frame {
		return
	}
	white, black, transparent := d.fill(path)
	for _, shape := range shapes {
		switch {
		case transparent, !curved && d.addRule(shape):
			continue
		case !white:
			d.grounds = append(d.grounds, shape)
		}
		if (white || black) && len(shapes) == 1 && !curved && len(sides) <= 5 && shape.Area() < d.sheet.Area()/10 && len(d.covers) < mostGrounds {
			d.covers = append(d.covers, cover{shape, len(d.texts)})
		}
	}
}

// trace returns the boxes of a path's parts, and of its straight segments.
func (d *drawing) trace(path references.FPDF_PAGEOBJECT, toPage matrix) (shapes, sides []cells.Box, curved bool) {
	var first, last cells.Box
	count := orZero(d.pdfium.FPDFPath_CountSegments(&requests.FPDFPath_CountSegments{PageObject: path})).Count
	for i := 0; i < count && d.steps < mostSteps; i, d.steps = i+1, d.steps+1 {
		segment := must(d.pdfium.FPDFPath_GetPathSegment(&requests.FPDFPath_GetPathSegment{PageObject: path, Index: i})).PathSegment
		at := must(d.pdfium.FPDFPathSegment_GetPoint(&requests.FPDFPathSegment_GetPoint{PathSegment: segment}))
		point := toPage.spot(float64(at.X), float64(at.Y))
		switch kind := must(d.pdfium.FPDFPathSegment_GetType(&requests.FPDFPathSegment_GetType{PathSegment: segment})).Type; {
		case kind == enums.FPDF_SEGMENT_MOVETO || i == 0:
			first, shapes = point, append(shapes, point)
		case kind == enums.FPDF_SEGMENT_LINETO:
			sides = append(sides, last.With(point))
		default:
			curved = true
		}
		last, shapes[len(shapes)-1] = point, shapes[len(shapes)-1].With(point)
		if last != first && must(d.pdfium.FPDFPathSegment_GetClose(&requests.FPDFPathSegment_GetClose{PathSegment: segment})).IsClose {
			sides = append(sides, last.With(first))
		}
	}
	return shapes, sides, curved
}

// concealed returns, for each text object that cannot be seen in whole or in part,
// where it cannot.
func (d *drawing) concealed() map[responses.FPDFPageObj_GetBounds][]cells.Box {
	hidden := map[responses.FPDFPageObj_GetBounds][]cells.Box{}
	for i, text := range d.texts {
		delete(hidden, text.bounds) // the same text drawn again, as over its own shadow
		if text.invisible {
			hidden[text.bounds] = []cells.Box{d.sheet}
		}
		for _, c := range d.covers {
			if i < c.texts && height(c.box.Within(text.box)) > 0.7*height(text.box) && c.box.Within(text.box).Area() > 0 {
				hidden[text.bounds] = append(hidden[text.bounds], c.box)
			}
		}
	}
	return hidden
}
