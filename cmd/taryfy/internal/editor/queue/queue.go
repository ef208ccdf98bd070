// Package queue holds the documents that a person has handed in, and reads them in
// the background. All of it is on disk, so a restart carries on where it stopped.
package queue

import (
	"context"
	"errors"
	"io/fs"
	"slices"
	"strconv"
	"sync"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/editor/confirm"
	"taryfy/cmd/taryfy/internal/editor/store"
)

const folder = store.Own + "/documents"

// Queue is a site's documents.
type Queue struct {
	site *store.Folder
	wake chan struct{}

	mu   sync.Mutex
	jobs []Job // the oldest first
	stop context.CancelFunc

	answering sync.Mutex
	pictures  pictures
}

// Open finds the documents that earlier runs left.
func Open(site *store.Folder) *Queue {
	q := &Queue{site: site, wake: make(chan struct{}, 1)}
	for _, id := range site.List(folder) {
		if job := (Job{ID: id}); site.ReadJSON(job.file("job"), &job) {
			q.jobs = append(q.jobs, job)
		}
	}
	return q
}

// Jobs lists the documents, the oldest first.
func (q *Queue) Jobs() []Job {
	q.mu.Lock()
	defer q.mu.Unlock()
	return slices.Clone(q.jobs)
}

// Find returns the latest document that passes a test.
func (q *Queue) Find(test func(Job) bool) (Job, bool) {
	for _, job := range slices.Backward(q.Jobs()) {
		if test(job) {
			return job, true
		}
	}
	return Job{}, false
}

// Add queues a document, which may have no files. If the same one is still open,
// it returns that.
func (q *Queue) Add(files []document.File, follows string) (Job, error) {
	job := Job{ID: store.NewID(), Follows: follows}
	for _, file := range files {
		job.Names, job.Fingerprint = append(job.Names, file.Name), job.Fingerprint+store.Version(file.Data)
	}
	if same, found := q.Find(func(j Job) bool {
		return j.Open() && !j.Failed() && j.Fingerprint == job.Fingerprint && j.Follows == follows
	}); found {
		return same, nil
	}
	var err error
	for i, file := range files {
		if err == nil {
			err = q.site.Put(job.file(strconv.Itoa(i)), file.Data)
		}
	}
	if err == nil {
		err = q.site.PutJSON(job.file("job"), job)
	}
	if err != nil {
		_ = q.site.Discard(job.file("")) // it is not listed either way
		return Job{}, err
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	q.jobs = append(q.jobs, job)
	q.nudge()
	return job, nil
}

func (q *Queue) nudge() {
	select {
	case q.wake <- struct{}{}:
	default:
	}
}

// Update changes a job and saves it. If that fails, the change lasts until the editor stops.
func (q *Queue) Update(id string, change func(*Job)) error {
	q.mu.Lock()
	defer q.mu.Unlock()
	job := q.job(id)
	if job == nil {
		return fs.ErrNotExist
	}
	change(job)
	if job.Deleted && job.Reading {
		q.stop()
	}
	q.nudge()
	return q.site.PutJSON(job.file("job"), job)
}

func (q *Queue) job(id string) *Job {
	if at := slices.IndexFunc(q.jobs, func(j Job) bool { return j.ID == id }); at >= 0 {
		return &q.jobs[at]
	}
	return nil
}

// Files returns a document as it was handed in.
func (q *Queue) Files(job Job) (files []document.File, err error) {
	for i, name := range job.Names {
		data, err := q.site.Read(job.file(strconv.Itoa(i)))
		if err != nil {
			return nil, err
		}
		files = append(files, document.File{Name: name, Data: data})
	}
	return files, nil
}

// Work returns a document's reading as it stands.
func (q *Queue) Work(job Job) (*confirm.Work, error) {
	var work confirm.Work
	if !q.site.ReadJSON(job.file("work"), &work) || work.Document == nil || work.Reading == nil {
		return nil, fs.ErrNotExist
	}
	return &work, nil
}

// ErrKeep makes Answer leave the work as it was.
var ErrKeep = errors.New("the work is unchanged")

// Answer changes a document's reading, one change at a time.
func (q *Queue) Answer(job Job, change func(*confirm.Work) error) error {
	q.answering.Lock()
	defer q.answering.Unlock()
	work, err := q.Work(job)
	if err == nil {
		err = change(work)
	}
	if err == nil {
		err = q.site.PutJSON(job.file("work"), work)
	}
	if errors.Is(err, ErrKeep) {
		return nil
	}
	return err
}
