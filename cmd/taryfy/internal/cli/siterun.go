package cli

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish"
)

// siteRun ties one call of package publish to the terminal: its progress line, the
// problems of the site's files, and Ctrl+C.
type siteRun struct {
	*app
	ctx      context.Context
	options  publish.Options
	progress *terminal.Progress
	errors   int
}

func (a *app) startRun(ctx context.Context) (run *siteRun, stop func()) {
	ctx, stopSignals := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stopSignals) // a second Ctrl+C ends the program at once
	progress, stopProgress := terminal.ShowProgress(a.stderr)
	run = &siteRun{app: a, ctx: ctx, progress: progress}
	run.options = publish.Options{
		Source: a.source, Today: a.today(),
		Progress: func(step publish.Step) {
			if step.Name == (diag.Text{}) {
				progress.Clear()
			} else {
				progress.Stage(step.Name.In(a.lang))(step.Done, step.Total)
			}
		},
		Problems: func(problems diag.List) {
			progress.Clear()
			a.tellLines(problems.Digest(a.lang))
			run.errors = problems.Errors()
		},
	}
	return run, func() {
		stopProgress()
		stopSignals()
	}
}

// end clears the progress line and words the failures that all such commands share.
func (r *siteRun) end(err error) error {
	r.progress.Clear()
	switch {
	case errors.Is(err, publish.ErrSiteHasErrors):
		r.tell(r.say("cli.errors-nothing-written", "errors", r.errors))
		return errReported
	case err != nil && r.ctx.Err() != nil:
		return diag.Say("cli.interrupted")
	}
	return err
}
