package scan

import (
	"context"
	"image"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/scan/bitmap"
	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// ReadArea recognises a part of an upright page. The boxes refer to the whole page.
// It looks a little beyond the area, so that an amount which the area's edge cuts is
// read whole or not at all.
func ReadArea(ctx context.Context, upright image.Image, area cells.Box) (cells.Print, error) {
	if err := documents.Acquire(ctx, 1); err != nil {
		return cells.Print{}, err
	}
	defer documents.Release(1)
	return begin(ctx, func() (cells.Print, error) { return readArea(ctx, bitmap.Grey(upright), area) })()
}

func readArea(ctx context.Context, upright *image.Gray, area cells.Box) (cells.Print, error) {
	width, height := float64(upright.Rect.Dx()), float64(upright.Rect.Dy())
	seen := image.Rect(int(area.Left*width), int(area.Top*height), int(area.Right*width), int(area.Bottom*height))
	seen = image.Rectangle{seen.Min.Sub(image.Pt(int(width/25), int(width/60))), seen.Max.Add(image.Pt(int(width/25), int(width/60)))}.Intersect(upright.Rect)
	part, _ := upright.SubImage(seen).(*image.Gray)
	if seen.Empty() {
		return cells.Print{Width: width, Height: height}, nil
	}
	read, err := readSheet(ctx, sheet.Lift(part).Level(), &lexicon{})
	onPage := func(b cells.Box) cells.Box {
		x := func(share float64) float64 { return (float64(seen.Min.X) + share*float64(seen.Dx())) / width }
		y := func(share float64) float64 { return (float64(seen.Min.Y) + share*float64(seen.Dy())) / height }
		return cells.Box{Left: x(b.Left), Top: y(b.Top), Right: x(b.Right), Bottom: y(b.Bottom)}
	}
	printed := cells.Print{Width: read.Width * width / float64(seen.Dx()), Height: read.Height * height / float64(seen.Dy())}
	for _, w := range read.Words {
		if w.Box = onPage(w.Box); area.Holds(w.Box) {
			printed.Words = append(printed.Words, w)
		}
	}
	for _, rule := range read.Rules {
		printed.Rules = append(printed.Rules, onPage(rule))
	}
	for _, unread := range read.Unread {
		printed.Unread = append(printed.Unread, onPage(unread).Within(area))
	}
	return printed, err
}
