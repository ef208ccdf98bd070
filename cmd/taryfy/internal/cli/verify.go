package cli

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish"
)

func (a *app) verifyCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "verify [URL]",
		Short:   a.say("cli.verify-summary"),
		Long:    a.say("cli.verify-help"),
		Example: "taryfy verify\ntaryfy verify https://example.org/woda/",
		// Several arguments make no address, and are refused as one.
		RunE: func(command *cobra.Command, args []string) error {
			return a.verify(command.Context(), strings.Join(args, " "))
		},
	}
	a.siteFlags(command)
	return command
}

func (a *app) verify(ctx context.Context, address string) error {
	if _, err := publish.PublicAddress(address); err != nil {
		return usageError{err}
	}
	run, stop := a.startRun(ctx)
	defer stop()
	run.options.BaseURL = address
	verdict, err := publish.Verify(run.ctx, run.options)
	if errors.Is(err, publish.ErrNoAddress) {
		return usageError{diag.Say("cli.verify-address-missing", "cause", err)}
	}
	if err := run.end(err); err != nil {
		return err
	}
	return a.showVerdict(verdict)
}

func (a *app) showVerdict(verdict publish.Verdict) error {
	a.listPaths(a.say("cli.stale"), verdict.Stale)
	a.listPaths(a.say("cli.missing"), verdict.Missing)
	a.out.Paragraph(verdict.Summary().In(a.lang))
	for _, fault := range verdict.Faults {
		a.out.Paragraph(fault.In(a.lang))
	}
	if !verdict.OK() {
		return errReported
	}
	return nil
}
