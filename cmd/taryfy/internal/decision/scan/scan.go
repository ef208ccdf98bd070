// Package scan turns the picture of a page into words and rules with their boxes.
//
// It finds the lines of text itself and has each one recognised, so that no ink is
// passed over unseen. A figure is read several times and compared with the page's
// other digits; where the evidence disagrees, the word carries a flaw.
package scan

import (
	"context"
	"image"

	"golang.org/x/sync/semaphore"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/scan/bitmap"
	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// Pose is what sets a page's picture straight.
type Pose = sheet.Pose

// documents bounds the memory of the whole process, however many it is given. One
// document keeps all cores busy for most of the time.
var documents = semaphore.NewWeighted(2)

// Read recognises a document's pages in order, however they lie. It gets each from
// draw, counting from 0, and gives it to take with the pose to which its boxes refer.
// While one page is read, the next is being straightened.
func Read(ctx context.Context, count int, draw func(int) (image.Image, error), take func(int, cells.Print, Pose)) error {
	if err := documents.Acquire(ctx, 1); err != nil {
		return err
	}
	defer documents.Release(1)
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	straighten := func(i int) func() (*sheet.Sheet, error) {
		return begin(ctx, func() (*sheet.Sheet, error) {
			if i == count {
				return nil, nil
			}
			drawn, err := draw(i)
			if err != nil {
				return nil, err
			}
			return rightWayUp(ctx, sheet.Lift(bitmap.Grey(drawn)))
		})
	}
	var known lexicon
	next := straighten(0)
	for i := range count {
		s, err := next()
		if err != nil {
			return err
		}
		next = straighten(i + 1)
		printed, err := begin(ctx, func() (cells.Print, error) { return readSheet(ctx, s, &known) })()
		if err != nil {
			return err
		}
		take(i, printed, s.Pose)
	}
	return nil
}

// begin starts work that heeds ctx only between its steps, and returns a function
// that waits for its result but heeds ctx at once.
func begin[T any](ctx context.Context, work func() (T, error)) func() (T, error) {
	var result T
	finished := make(chan error, 1)
	go func() {
		var err error
		result, err = work()
		finished <- err
	}()
	return func() (none T, _ error) {
		select {
		case err := <-finished:
			return result, err
		case <-ctx.Done():
			return none, ctx.Err()
		}
	}
}
