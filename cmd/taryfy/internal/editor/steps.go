package editor

import (
	"cmp"
	"fmt"
	"io/fs"
	"net/http"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/confirm"
	"taryfy/cmd/taryfy/internal/editor/queue"
)

// step is what every page about a document shows.
type step struct {
	queue.Job
	*confirm.Work
	Progress confirm.Progress
	Address  string
}

func jobAddress(job queue.Job) string { return "dokument/" + job.ID + "/" }

func (s *server) withJob(page func(*visit, queue.Job) error) func(*visit) error {
	return func(v *visit) error {
		job, found := s.queue.Find(func(j queue.Job) bool { return j.ID == v.PathValue("job") && !j.Deleted })
		if !found {
			return fs.ErrNotExist
		}
		return page(v, job)
	}
}

// withWork lets a page change a reading, which is saved if the page sends the browser onwards.
func (s *server) withWork(page func(*visit, step) (next string, err error)) func(*visit) error {
	return s.withJob(func(v *visit, job queue.Job) error {
		if !job.Ready || !job.Open() {
			return v.goTo(jobAddress(job))
		}
		var next string
		err := s.queue.Answer(job, func(work *confirm.Work) (err error) {
			if next, err = page(v, step{job, work, work.Progress(), jobAddress(job)}); next == "" && err == nil {
				return queue.ErrKeep
			}
			return err
		})
		if err != nil || next == "" {
			return err
		}
		v.forget()
		return v.goTo(next)
	})
}

// nextStep leads to whatever a document needs now: doubts first, then tables.
func (s *server) nextStep(v *visit, job queue.Job) error {
	switch {
	case v.action == "delete":
		if err := s.queue.Update(job.ID, func(j *queue.Job) { j.Deleted = true }); err != nil {
			return err
		}
		return v.done("", "document_deleted", job.ID)
	case v.action == "again" && job.Failed() && !job.Ready:
		if err := s.queue.Update(job.ID, func(j *queue.Job) { j.Failure = diag.Text{} }); err != nil {
			return err
		}
		return v.goTo(jobAddress(job))
	case job.Tariff != "":
		return v.goTo(tariffAddress(cmp.Or(job.Approved, job.Tariff)))
	case !job.Ready:
		return v.show("waiting", step{Job: job, Address: jobAddress(job)})
	}
	work, err := s.queue.Work(job)
	if err != nil {
		return err
	}
	progress, next := work.Progress(), "koniec"
	switch table, found := progress.NextTable(); {
	case len(work.Reading.PeriodDoubts) > 0 && progress.Used > 0:
		next = "okresy"
	case len(progress.Doubts) > 0:
		next = "kwota/" + strconv.Itoa(progress.Doubts[0].Indexes[0])
	case found:
		next = "tabela/" + strconv.Itoa(table)
	case progress.Used == 0:
		next = "wpisz/" + string(reading.Water)
	}
	return v.goTo(jobAddress(job) + next)
}

// periods asks how the term is divided.
func (s *server) periods(v *visit, st step) (next string, err error) {
	form, err := v.values()
	if err != nil {
		return "", err
	}
	data := struct {
		step
		Months  string
		Problem diag.Text
	}{step: st, Months: strings.ReplaceAll(strings.Trim(fmt.Sprint(st.Work.Reading.Periods), "[]"), " ", ", ")}
	if form != nil {
		data.Months = form.Get("months")
		if data.Problem = st.SetPeriods(data.Months); v.action == "save" && data.Problem == (diag.Text{}) {
			return st.Address, nil
		}
	}
	return "", v.show("periods", data)
}

// lastStep asks whether any prices were missed, and then makes the draft.
func (s *server) lastStep(v *visit, st step) (next string, err error) {
	_, unconfirmed := st.Progress.NextTable()
	switch {
	case v.action != "save":
		return "", v.show("last", struct {
			step
			Maps        []pageMap
			Unconfirmed bool
		}{st, pageMaps(st), unconfirmed})
	case unconfirmed || st.Progress.Used == 0:
		return "", refusal{http.StatusConflict, diag.Say("editor.amounts-unconfirmed")}
	case len(st.Work.Reading.PeriodDoubts) > 0:
		return st.Address + "okresy", nil
	}
	st.Work.Reading.Unread = nil // the person has just seen them
	id, err := s.saveDraft(v, st)
	return tariffAddress(id) + firstQuestion, err
}
