package cli

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish"
)

func (a *app) publishCommand() *cobra.Command {
	var o publish.Options
	command := &cobra.Command{
		Use:     "publish",
		Short:   a.say("cli.publish-summary"),
		Long:    a.say("cli.publish-help"),
		Example: "taryfy publish --to sftp://login@example.org/public_html/woda\ntaryfy publish --to strona.zip\ntaryfy publish --dry-run",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 { // not quoted, as it may hold a password
				return misuse("cli.target-needs-flag")
			}
			return nil
		},
		RunE: func(command *cobra.Command, _ []string) error { return a.publish(command.Context(), o) },
	}
	flags := command.Flags()
	flags.Var(pathValue(a.say("cli.placeholder-target"), &o.To), "to", a.say("cli.flag-target"))
	flags.BoolVar(&o.DryRun, "dry-run", false, a.say("cli.flag-dry-run"))
	flags.Var(flagValue{a.say("cli.placeholder-fingerprint"), func(text string) error {
		o.Trust = text
		return nil
	}}, "trust", a.say("cli.flag-trust"))
	flags.BoolVar(&o.Yes, "yes", false, a.say("cli.flag-yes"))
	flags.BoolVar(&o.NoVerify, "no-verify", false, a.say("cli.flag-no-verify"))
	a.baseURLFlag(command, &o.BaseURL)
	a.siteFlags(command)
	return command
}

func (a *app) publish(ctx context.Context, o publish.Options) error {
	if _, err := publish.ParseTarget(o.To); o.To != "" && err != nil {
		return usageError{diag.Say("cli.about-target-flag", "cause", err)}
	}
	run, stop := a.startRun(ctx)
	defer stop()
	o.Source, o.Today, o.Progress, o.Problems, o.Ask = run.options.Source, run.options.Today, run.options.Progress, run.options.Problems, run.asker()
	collectBetweenFiles(&o)
	report, err := publish.Publish(run.ctx, o)
	if err := run.end(err); err != nil {
		return a.adviseOn(err, o.Ask != nil)
	}
	if o.DryRun {
		a.listPaths(a.say("cli.send"), report.Written)
		a.listPaths(a.say("cli.remove"), report.Removed)
		a.listPaths(a.say("cli.ask-before-replacing"), report.Foreign)
	}
	a.out.Paragraph(report.Summary().In(a.lang))
	a.remind(report)
	if report.Verdict != nil {
		return a.showVerdict(*report.Verdict)
	}
	return nil
}

func (a *app) listPaths(label string, paths []string) {
	for _, path := range paths {
		a.out.Line(label + ": " + path)
	}
}

// adviseOn adds how to answer with a flag what could not be asked.
func (a *app) adviseOn(err error, couldAsk bool) error {
	var advice string
	question, asks := errors.AsType[*publish.Question](err)
	changed, hasChanged := errors.AsType[*publish.ChangedIdentity](err)
	switch {
	case errors.Is(err, publish.ErrNoTarget):
		return usageError{diag.Say("cli.target-missing", "cause", err)}
	case hasChanged:
		advice = a.say("cli.hint-trust-changed", "fingerprint", changed.Fingerprint)
	case !asks || couldAsk:
		return err
	case question.Secret():
		advice = a.say("cli.hint-password")
	case question.Kind == publish.Trust:
		advice = a.say("cli.hint-trust-new", "fingerprint", question.Fingerprint)
	case question.Kind == publish.Overwrite:
		advice = a.say("cli.hint-replace-files")
	default:
		advice = a.say("cli.hint-create-folder")
	}
	a.fail(err)
	a.tell(advice)
	return errReported
}
