package publish

import (
	"context"
	"errors"
	"slices"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/publish/write"
	"taryfy/cmd/taryfy/internal/site"
)

// pauses come before the tries that follow a lost connection. A try that gets
// further than any before starts the list again.
var pauses = []time.Duration{200 * time.Millisecond, time.Second, 3 * time.Second}

// secretTries is how often a password is asked for.
const secretTries = 3

// upload sends files to a target. It starts again after each question and each
// lost connection, as any run may take up the work of an earlier one.
type upload struct {
	Options
	target Target
	files  []site.File
	access host.Access

	changes  write.Changes // of all tries together
	furthest int           // grows while the tries get somewhere
	lost     error         // how the last connection ended, which says more than a failure to make the next
	secrets  int           // how many have been asked for
}

func (u *upload) run(ctx context.Context) error {
	for failures := 0; ; {
		before := u.furthest
		err := u.try(ctx)
		if u.furthest > before {
			failures = 0
		}
		question, asks := errors.AsType[*Question](err)
		lost, isLost := errors.AsType[*host.LostError](err)
		switch {
		case err == nil:
			return nil
		case ctx.Err() != nil:
			return ctx.Err()
		case asks:
			if err := u.ask(question); err != nil {
				return err
			}
		case isLost && failures < len(pauses) && (!lost.Silent || u.furthest > before):
			u.begin(diag.Say("publish.connecting-again"))
			select {
			case <-ctx.Done():
			case <-time.After(pauses[failures]):
			}
			failures++
		case isLost && u.lost != nil:
			return u.unfinished(u.lost)
		default:
			return u.unfinished(err)
		}
	}
}

func (u *upload) unfinished(cause error) error {
	if u.furthest == 0 || !u.target.IsServer() {
		return cause
	}
	return diag.Say("publish.upload-unfinished", "cause", cause)
}

func (u *upload) ask(question *Question) error {
	if u.DryRun && (question.Kind == CreateFolder || question.Kind == Overwrite) {
		u.access.Warnings = append(u.access.Warnings, diag.Say("publish.publishing-will-ask", "text", question.Text))
		u.access.Grant(question, Answer{Yes: true})
		return nil
	}
	if question.Secret() {
		u.secrets++
	}
	if u.Ask == nil || u.secrets > secretTries {
		return question
	}
	answer, err := u.Ask(*question)
	if err == nil && !u.access.Grant(question, answer) {
		return question.Problem
	}
	return err
}

func (u *upload) try(ctx context.Context) error {
	if u.target.IsServer() {
		u.begin(diag.Say("publish.connecting", "host", u.target.Host))
	}
	to, err := host.Open(ctx, u.target, u.Source, &u.access)
	if err != nil {
		return err
	}
	defer to.Close()
	names := map[write.Phase]diag.Text{
		write.Comparing:  diag.Say("publish.comparing-files"),
		write.Staging:    diag.Say("publish.sending-files"),
		write.Committing: diag.Say("publish.moving-files-in"),
	}
	u.begin(names[write.Comparing])
	changes, err := write.Site(ctx, to, u.files, write.Options{
		MayOverwrite: u.access.MayOverwrite, DryRun: u.DryRun, Memory: u.target.MemoryFile(),
		Progress: func(phase write.Phase, done, total int) {
			// Each file is worth two steps: one when it is sent, and one when it is in place.
			switch settled := 2 * (len(u.files) - total); phase {
			case write.Staging:
				u.furthest = max(u.furthest, settled+done)
			case write.Committing:
				u.furthest = max(u.furthest, settled+total+done)
			}
			if u.Progress != nil {
				u.Progress(Step{names[phase], done, total})
			}
		},
	})
	if lost, is := errors.AsType[*host.LostError](err); is {
		u.lost = lost
	}
	u.add(changes)
	return err
}

func (u *upload) add(changes write.Changes) {
	all := &u.changes
	all.Written, all.Removed, all.Foreign = union(all.Written, changes.Written), union(all.Removed, changes.Removed), union(all.Foreign, changes.Foreign)
	all.Unchanged = len(u.files) - len(all.Written)
	if changes.Kept != "" {
		all.Kept = changes.Kept
	}
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}
