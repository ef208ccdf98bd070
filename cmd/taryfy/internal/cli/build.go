package cli

import (
	"context"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/publish"
)

func (a *app) buildCommand() *cobra.Command {
	out, baseURL := "public", ""
	command := &cobra.Command{
		Use:     "build",
		Short:   a.say("cli.build-summary"),
		Long:    a.say("cli.build-help"),
		Example: "taryfy build\ntaryfy build --base-url https://example.org/woda/",
		Args:    noArguments,
		RunE:    func(command *cobra.Command, _ []string) error { return a.build(command.Context(), out, baseURL) },
	}
	command.Flags().Var(pathValue(a.dirPlaceholder(), &out), "out", a.say("cli.build-flag-out", "out", out))
	a.baseURLFlag(command, &baseURL)
	a.siteFlags(command)
	return command
}

// baseURLFlag takes an empty value, as from a script's unset variable, for none.
func (a *app) baseURLFlag(command *cobra.Command, address *string) {
	command.Flags().Var(flagValue{"URL", func(text string) (err error) {
		*address, err = publish.PublicAddress(text)
		return err
	}}, "base-url", a.say("cli.flag-base-url"))
}

func (a *app) build(ctx context.Context, out, baseURL string) error {
	run, stop := a.startRun(ctx)
	defer stop()
	run.options.BaseURL = baseURL
	collectBetweenFiles(&run.options)
	report, err := publish.Build(run.ctx, out, run.options)
	if err := run.end(err); err != nil {
		return err
	}
	a.out.Line(a.say("cli.build-done",
		"out", out, "tariffs", report.Tariffs, "written", len(report.Written), "unchanged", report.Unchanged, "removed", len(report.Removed)))
	a.remind(report)
	return nil
}

func (a *app) remind(report publish.Report) {
	for _, reminder := range report.Reminders {
		a.out.Paragraph(reminder.In(a.lang))
	}
}
