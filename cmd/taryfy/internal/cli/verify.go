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
		Use:   "verify [URL]",
		Short: a.say("Check that the public site is up to date", "Sprawdza, czy strona publiczna jest aktualna"),
		Long: a.say("It fetches each file, compares it with what a build makes now, and names the server's faults that would stop the estimator. Without URL it takes base_url from site.yaml.",
			"Pobiera każdy plik, porównuje go z tym, co powstałoby teraz, i wskazuje usterki serwera, przez które kalkulator by nie działał. Bez adresu URL bierze base_url z pliku site.yaml."),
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
		return usageError{diag.Say("%v; give it after verify, or as base_url in site.yaml", "%v; podaj go po słowie verify albo jako base_url w pliku site.yaml", err)}
	}
	if err := run.end(err); err != nil {
		return err
	}
	return a.showVerdict(verdict)
}

func (a *app) showVerdict(verdict publish.Verdict) error {
	a.listPaths(a.say("stale", "nieaktualny"), verdict.Stale)
	a.listPaths(a.say("missing", "brak"), verdict.Missing)
	a.out.Paragraph(verdict.Summary().In(a.lang))
	for _, fault := range verdict.Faults {
		a.out.Paragraph(fault.In(a.lang))
	}
	if !verdict.OK() {
		return errReported
	}
	return nil
}
