package queue

import (
	"context"
	"image"
	"io/fs"
	"slices"
	"sync"

	"taryfy/cmd/taryfy/internal/decision/document"
)

// keptPictures covers a table that runs over a few pages.
const keptPictures = 4

// pictures holds the pages last shown: a screen asks for dozens of cut-outs of each.
type pictures struct {
	sync.Mutex
	recent []picture
}

type picture struct {
	job   string
	page  int
	image image.Image
}

// Picture returns a document's upright page, counted from 1.
func (q *Queue) Picture(ctx context.Context, job Job, page int) (image.Image, error) {
	q.pictures.Lock()
	defer q.pictures.Unlock()
	recent := q.pictures.recent
	if at := slices.IndexFunc(recent, func(p picture) bool { return p.job == job.ID && p.page == page }); at >= 0 {
		return recent[at].image, nil
	}
	work, err := q.Work(job)
	if err != nil || page < 1 || page > len(work.Document.Pages) {
		return nil, fs.ErrNotExist
	}
	files, err := q.Files(job)
	if err != nil {
		return nil, err
	}
	upright, err := document.Picture(ctx, files, work.Document.Pages[page-1])
	if err == nil {
		recent = append(recent, picture{job.ID, page, upright})
		q.pictures.recent = slices.Delete(recent, 0, max(0, len(recent)-keptPictures))
	}
	return upright, err
}
