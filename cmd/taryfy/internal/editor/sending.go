package editor

import (
	"context"
	"errors"
	"strconv"
	"strings"
	"sync"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish"
)

// sending is a publication, a trial or a verification that runs in the background.
type sending struct {
	options publish.Options
	answers chan publish.Answer
	stop    context.CancelFunc

	mu  sync.Mutex
	now sendingState
}

type sendingState struct {
	Action   string
	Step     publish.Step
	Question *publish.Question
	Asked    int // counts the questions, so that an answer cannot go to a later one
	Ended    bool
	Problems diag.List
	Report   *publish.Report
	Verdict  *publish.Verdict
	Failure  error
}

func (r *sending) state() sendingState {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.now
}

func (r *sending) update(change func(*sendingState)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	change(&r.now)
}

func (s *server) startSending(action string, options publish.Options) {
	ctx, stop := context.WithCancel(s.ctx)
	r := &sending{options: options, answers: make(chan publish.Answer, 1), stop: stop, now: sendingState{Action: action}}
	if last := s.sending.Load(); last != nil && !last.state().Ended || !s.sending.CompareAndSwap(last, r) {
		stop()
		return
	}
	options.Progress = func(step publish.Step) { r.update(func(now *sendingState) { now.Step = step }) }
	options.Problems = func(problems diag.List) { r.update(func(now *sendingState) { now.Problems = problems }) }
	options.Ask = func(question publish.Question) (publish.Answer, error) {
		r.update(func(now *sendingState) { now.Question, now.Asked = &question, now.Asked+1 })
		select {
		case answer := <-r.answers:
			return answer, nil
		case <-ctx.Done():
			return publish.Answer{}, ctx.Err()
		}
	}
	s.working.Go(func() {
		defer stop()
		if action == "verify" {
			verdict, err := publish.Verify(ctx, options)
			r.update(func(now *sendingState) { now.Verdict, now.Failure, now.Ended = &verdict, err, true })
			return
		}
		report, err := publish.Publish(ctx, options)
		if err == nil && !options.DryRun { // these two only keep the first page's reminders right
			_ = s.site.PutJSON(publishedFile, s.sourcesVersion())
			_ = s.site.Discard(typedFile("publikacja"))
		}
		r.update(func(now *sendingState) {
			now.Report, now.Verdict, now.Failure, now.Question, now.Ended = &report, report.Verdict, err, nil, true
		})
	})
}

// sendingProgress shows the step, the question or the outcome. A password goes
// straight to the sender: this form is never kept.
func (s *server) sendingProgress(v *visit) error {
	r := s.sending.Load()
	if r == nil {
		return v.goTo("publikacja")
	}
	state := r.state()
	changed, _ := errors.AsType[*publish.ChangedIdentity](state.Failure)
	switch v.action {
	case "":
		return v.show("sending", struct {
			sendingState
			Errors  []finding
			Changed *publish.ChangedIdentity
			Stopped bool
			Message diag.Text
			Address string
			ZIP     bool
		}{
			state, s.findings(state.Problems.WithoutWarnings()), changed, errors.Is(state.Failure, context.Canceled), messageOf(state.Failure), r.options.BaseURL,
			state.Report != nil && strings.HasSuffix(state.Report.Target, zipName),
		})
	case "stop":
		r.stop()
		r.update(func(now *sendingState) { now.Question = nil })
	case "trust":
		if options := r.options; changed != nil && v.PostForm.Get("checked") == changed.Fingerprint {
			options.Trust = changed.Fingerprint
			s.startSending(state.Action, options)
		}
	case "yes":
		r.update(func(now *sendingState) {
			if now.Question != nil && v.subject == strconv.Itoa(now.Asked) {
				now.Question = nil
				r.answers <- publish.Answer{Yes: true, Secret: v.PostForm.Get("secret"), Remember: v.PostForm.Has("remember")}
			}
		})
	}
	return v.goTo("publikacja/postep")
}
