package editor

import (
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"io/fs"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"golang.org/x/image/draw"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/confirm"
	"taryfy/cmd/taryfy/internal/editor/queue"
)

// In pixels of the page.
const (
	cutMargin      = 6
	markWidth      = 6
	thumbnailWidth = 420
)

var markColour = image.NewUniform(color.RGBA{0xd4, 0x35, 0x1c, 0xff})

// rectangle turns fractions of a page, as boxText writes them, into its pixels.
func rectangle(text string, page image.Rectangle) image.Rectangle {
	var b cells.Box
	if _, err := fmt.Sscanf(text, "%f,%f,%f,%f", &b.Left, &b.Top, &b.Right, &b.Bottom); err != nil || b == (cells.Box{}) {
		return image.Rectangle{}
	}
	x := func(part float64) int { return page.Min.X + int(part*float64(page.Dx())) }
	y := func(part float64) int { return page.Min.Y + int(part*float64(page.Dy())) }
	return image.Rect(x(b.Left), y(b.Top), x(b.Right), y(b.Bottom)).Inset(-cutMargin).Intersect(page)
}

// picture sends a page or a part of it, with frames around the boxes to be marked.
func (s *server) picture(v *visit, job queue.Job) error {
	page, err := s.queue.Picture(v.Context(), job, v.number("page"))
	if err != nil {
		return err
	}
	query, cut := v.URL.Query(), page.Bounds()
	if part := rectangle(query.Get("ramka"), cut); !part.Empty() {
		cut = part
	}
	if query.Has("kwota") {
		cut = aroundInk(page, cut)
	}
	canvas := image.NewRGBA(cut)
	draw.Draw(canvas, cut, page, cut.Min, draw.Src)
	for _, text := range query["znak"] {
		if inner := rectangle(text, page.Bounds()); !inner.Empty() {
			draw.Draw(canvas, inner.Inset(-markWidth), markColour, image.Point{}, draw.Src)
			draw.Draw(canvas, inner, page, inner.Min, draw.Src)
		}
	}
	if query.Has("mala") && cut.Dx() > thumbnailWidth {
		small := image.NewRGBA(image.Rect(0, 0, thumbnailWidth, max(1, cut.Dy()*thumbnailWidth/cut.Dx())))
		draw.BiLinear.Scale(small, small.Rect, canvas, cut, draw.Src, nil)
		canvas = small
	}
	v.w.Header().Set("Content-Type", "image/jpeg")
	v.w.Header().Set("Cache-Control", "private, max-age=86400")
	_ = jpeg.Encode(v.w, canvas, &jpeg.Options{Quality: 90}) // fails only if the browser has left
	return nil
}

// wholePage shows a page, or all of a document that has none, and reads a box drawn on it.
func (s *server) wholePage(v *visit, job queue.Job) error {
	work, err := s.queue.Work(job)
	if err != nil {
		return err
	}
	st, number := step{Job: job, Work: work, Address: jobAddress(job)}, v.number("page")
	if len(work.Document.Pages) == 0 {
		row, err := strconv.Atoi(v.URL.Query().Get("wiersz"))
		if err != nil {
			row = -1
		}
		return v.show("text", struct {
			step
			Marked int
			Back   string
		}{st, row, v.cameFrom(st.Address)})
	}
	if number < 1 || number > len(work.Document.Pages) {
		return fs.ErrNotExist
	}
	if v.action == "read" && job.Open() {
		return s.readBox(v, job, work.Document.Pages[number-1], number)
	}
	return v.show("page", struct {
		step
		Number        int
		Picture, Back string
		Edges         []string
	}{st, number, st.pictureAddress(number, url.Values{"znak": v.URL.Query()["znak"]}), v.cameFrom(st.Address), []string{"left", "top", "right", "bottom"}})
}

func (s *server) readBox(v *visit, job queue.Job, page cells.Page, number int) error {
	var box cells.Box
	for name, edge := range map[string]*float64{"left": &box.Left, "top": &box.Top, "right": &box.Right, "bottom": &box.Bottom} {
		if percent, err := strconv.ParseFloat(strings.Replace(v.PostForm.Get(name), ",", ".", 1), 64); err == nil && percent > 0 {
			*edge = min(percent, 100) / 100
		}
	}
	if box.Right <= box.Left || box.Bottom <= box.Top {
		return refusal{http.StatusBadRequest, diag.Say("editor.box-missing")}
	}
	files, err := s.queue.Files(job)
	if err != nil {
		return err
	}
	rows, err := document.ReadArea(v.Context(), files, page, number, box)
	if err != nil {
		return err
	}
	var table int
	err = s.queue.Answer(job, func(work *confirm.Work) error {
		if table = work.AddTable(rows, number, box); table == 0 {
			return refusal{http.StatusUnprocessableEntity, diag.Say("editor.nothing-in-box")}
		}
		return nil
	})
	if err != nil {
		return err
	}
	return v.goTo(jobAddress(job) + "tabela/" + strconv.Itoa(table))
}
