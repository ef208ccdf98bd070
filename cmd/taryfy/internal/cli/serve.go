package cli

import (
	"context"
	"math"
	"os"
	"os/signal"
	"strconv"
	"syscall"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/preview"
	"taryfy/cmd/taryfy/internal/site/artifact"
	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm"
)

func (a *app) serveCommand() *cobra.Command {
	port := 8080
	command := &cobra.Command{
		Use:   "serve",
		Short: a.say("Preview the site on this computer", "Pokazuje podgląd strony na tym komputerze"),
		Long: a.say("The preview includes drafts and follows each saved change. It writes no files.",
			"Podgląd obejmuje szkice i odświeża się po każdym zapisaniu pliku. Niczego nie zapisuje."),
		Example: "taryfy serve\ntaryfy serve --today 2027-01-01",
		Args:    noArguments,
		RunE:    func(command *cobra.Command, _ []string) error { return a.serve(command.Context(), port) },
	}
	command.Flags().Var(flagValue{"N", func(text string) (err error) {
		if port, err = strconv.Atoi(text); err != nil || port < 0 || port > math.MaxUint16 {
			return diag.Say("give a whole number from 0 to %d", "podaj liczbę całkowitą od 0 do %d", math.MaxUint16)
		}
		return nil
	}}, "port", a.say("the port, or 0 for any free one (default: %d)", "numer portu; 0 to dowolny wolny (domyślnie %d)", port))
	a.siteFlags(command)
	return command
}

func (a *app) serve(ctx context.Context, port int) error {
	var loader catalog.Loader
	engine, err := a.warmUp(&loader)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	return preview.Serve(ctx, preview.Options{
		Source: a.source, Port: port, Lang: a.lang, Log: a.stderr,
		Build: func() ([]artifact.File, diag.List) { return a.buildPreview(&loader, engine) },
		Ready: func(url string) {
			a.out.Line(a.say("Open %s in a browser. Press Ctrl+C to stop.", "Otwórz w przeglądarce adres %s (Ctrl+C kończy podgląd).", url))
			a.out.Flush()
		},
	})
}

// warmUp does the slow part of the first build, with progress shown. The build
// itself then finds the files read, and reports their problems.
func (a *app) warmUp(loader *catalog.Loader) (wasm.Build, error) {
	progress, stopProgress := terminal.ShowProgress(a.stderr)
	defer stopProgress()
	awaitEngine := a.startEngine(progress)
	_, _ = loader.Load(a.source, catalog.Options{Today: a.today(), Drafts: true, Progress: a.readingStage(progress)})
	return awaitEngine()
}

func (a *app) buildPreview(loader *catalog.Loader, engine wasm.Build) ([]artifact.File, diag.List) {
	today := a.today() // a preview may be left open overnight
	site, problems := loader.Load(a.source, catalog.Options{Today: today, Drafts: true})
	if site == nil {
		return nil, problems
	}
	files, err := render.Site(site, render.Options{Today: today, PinToday: a.pinned != 0, Preview: true, Engine: engine})
	if placed := diag.Placed(err); placed != nil {
		return nil, append(problems, placed...)
	} else if err != nil {
		return nil, append(problems, diag.From(a.source, err))
	}
	return files, problems
}
