package cli

import (
	"context"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/publish"
)

func (a *app) buildCommand() *cobra.Command {
	out, baseURL := "public", ""
	command := &cobra.Command{
		Use:   "build",
		Short: a.say("Write the site, ready to upload", "Zapisuje stronę gotową do wysłania na serwer"),
		Long: a.say("Drafts are left out. After an error the output folder stays as it was.",
			"Szkice są pomijane. Po błędzie folder wynikowy zostaje taki, jaki był."),
		Example: "taryfy build\ntaryfy build --base-url https://example.org/woda/",
		Args:    noArguments,
		RunE:    func(command *cobra.Command, _ []string) error { return a.build(command.Context(), out, baseURL) },
	}
	command.Flags().Var(pathValue(a.dirPlaceholder(), &out), "out", a.say("the output folder (default: %s)", "folder wynikowy (domyślnie %s)", out))
	a.baseURLFlag(command, &baseURL)
	a.siteFlags(command)
	return command
}

// baseURLFlag takes an empty value, as from a script's unset variable, for none.
func (a *app) baseURLFlag(command *cobra.Command, address *string) {
	command.Flags().Var(flagValue{"URL", func(text string) (err error) {
		*address, err = publish.PublicAddress(text)
		return err
	}}, "base-url", a.say("the site's address, instead of base_url in site.yaml", "adres strony, zamiast base_url z pliku site.yaml"))
}

func (a *app) build(ctx context.Context, out, baseURL string) error {
	run, stop := a.startRun(ctx)
	defer stop()
	run.options.BaseURL = baseURL
	report, err := publish.Build(run.ctx, out, run.options)
	if err := run.end(err); err != nil {
		return err
	}
	a.out.Line(a.say("The site is in %s. Tariffs: %d. Files: %d written, %d unchanged, %d removed.",
		"Strona jest w folderze %s. Taryfy: %d. Pliki zapisane: %d, bez zmian: %d, usunięte: %d.",
		out, report.Tariffs, len(report.Written), report.Unchanged, len(report.Removed)))
	a.remind(report)
	return nil
}

func (a *app) remind(report publish.Report) {
	for _, reminder := range report.Reminders {
		a.out.Paragraph(reminder.In(a.lang))
	}
}
