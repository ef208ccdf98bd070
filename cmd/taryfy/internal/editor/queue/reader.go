package queue

import (
	"context"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/confirm"
)

// maxStarts keeps a document that kills the program from doing so at every start.
const maxStarts = 3

// Run reads the waiting documents, one at a time, until the context ends. Prepare
// may add to each reading before a person sees it.
func (q *Queue) Run(ctx context.Context, prepare func(Job, *confirm.Work)) {
	for ctx.Err() == nil {
		jobCtx, stop := context.WithCancel(ctx)
		if job, found := q.take(stop); found {
			q.carryOut(jobCtx, job, prepare)
		} else {
			select {
			case <-q.wake:
			case <-ctx.Done():
			}
		}
		stop()
	}
}

func (q *Queue) take(stop context.CancelFunc) (Job, bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	at := slices.IndexFunc(q.jobs, func(j Job) bool { return !j.Ready && !j.Deleted && !j.Failed() })
	if at < 0 {
		return Job{}, false
	}
	q.jobs[at].Reading, q.stop = true, stop
	return q.jobs[at], true
}

func (q *Queue) carryOut(ctx context.Context, job Job, prepare func(Job, *confirm.Work)) {
	_ = q.Update(job.ID, func(j *Job) { j.Starts++ }) // on a full disk it goes uncounted
	work, failure := q.read(ctx, job)
	ready := false
	if ctx.Err() == nil {
		prepare(job, work)
		if err := q.site.PutJSON(job.file("work"), work); err != nil {
			failure = err
		} else {
			ready = true
		}
	}
	_ = q.Update(job.ID, func(j *Job) { // else a restart reads it again
		j.Reading, j.Starts, j.Ready = false, 0, ready
		if failure != nil && ctx.Err() == nil {
			j.Failure = diag.From("", failure).Message
		}
	})
}

// read always returns a work, since a person can type the prices into an empty one.
func (q *Queue) read(ctx context.Context, job Job) (work *confirm.Work, err error) {
	work = &confirm.Work{Document: &cells.Document{}, Reading: &reading.Reading{Periods: []int{12, 12, 12}}}
	defer func() {
		if fault := recover(); fault != nil {
			err = diag.Say("editor.reading-failed", "fault", fault)
		}
	}()
	if job.Starts >= maxStarts {
		return work, diag.Say("editor.reading-keeps-crashing")
	}
	files, err := q.Files(job)
	if err != nil || files == nil {
		return work, err
	}
	doc, err := document.Read(ctx, files, document.Options{Progress: func(done, total int) {
		q.mu.Lock()
		defer q.mu.Unlock()
		shown := q.job(job.ID)
		shown.Done, shown.Pages = done, total
	}})
	if err != nil {
		work.Document.Pages = viewablePages(ctx, files)
		return work, err
	}
	work.Document = doc
	found := reading.Of(doc)
	if err := found.TooLarge(); err != nil {
		return work, err
	} else if !slices.ContainsFunc(found.Amounts, func(a reading.Amount) bool { return a.Used() }) {
		found.Periods, found.PeriodDoubts = work.Reading.Periods, nil
	}
	work.Reading = found
	return work, nil
}

// viewablePages lists what can still be shown of a document that could not be read.
func viewablePages(ctx context.Context, files []document.File) (pages []cells.Page) {
	const most = 100
	for file := range files {
		for number := 1; len(pages) < most; number++ {
			page := cells.Page{File: file, Number: number}
			if _, err := document.Picture(ctx, files, page); err != nil {
				break
			}
			pages = append(pages, page)
		}
	}
	return pages
}
