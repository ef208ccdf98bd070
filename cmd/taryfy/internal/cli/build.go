package cli

import (
	"errors"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/write"
	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/scaffold"
	"taryfy/wasm"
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
		RunE:    func(*cobra.Command, []string) error { return a.build(out, baseURL) },
	}
	command.Flags().Var(pathValue(a.dirPlaceholder(), &out), "out", a.say("the output folder (default: %s)", "folder wynikowy (domyślnie %s)", out))
	command.Flags().Var(flagValue{"URL", func(text string) error {
		var valid bool
		if text == "" { // as from a script's unset variable
			return nil
		}
		if baseURL, valid = read.BaseURL(text); !valid {
			return diag.Say("give the site's whole address, such as https://example.org/woda/", "podaj pełny adres strony, np. https://example.org/woda/")
		}
		return nil
	}}, "base-url", a.say("the site's address, instead of base_url in site.yaml", "adres strony, zamiast base_url z pliku site.yaml"))
	a.siteFlags(command)
	return command
}

func (a *app) build(out, baseURL string) error {
	progress, stopProgress := terminal.ShowProgress(a.stderr)
	defer stopProgress()
	awaitEngine := a.startEngine(progress)

	today := a.today()
	site, problems := new(catalog.Loader).Load(a.source, catalog.Options{Today: today, Progress: a.readingStage(progress)})
	progress.Clear()
	a.tellLines(problems.Digest(a.lang))
	if site == nil {
		a.tell(a.say("Errors: %d. Nothing was written.", "Błędy: %d. Niczego nie zapisano.", problems.Errors()))
		_, _ = awaitEngine() // so as to leave no compiler running
		return errReported
	}
	engine, err := awaitEngine()
	if err != nil {
		return err
	}
	countFiles := progress.Stage(a.say("Writing files", "Zapisywanie plików"))
	files, err := render.Site(site, render.Options{BaseURL: baseURL, Today: today, Engine: engine})
	if err != nil {
		return err
	}
	stats, err := write.Site(out, files, write.Options{Source: a.source, Progress: countFiles})
	if err != nil {
		return err
	}
	progress.Clear()
	a.out.Line(a.say("The site is in %s. Tariffs: %d. Files: %d written, %d unchanged, %d removed.",
		"Strona jest w folderze %s. Taryfy: %d. Pliki zapisane: %d, bez zmian: %d, usunięte: %d.",
		out, len(site.Tariffs), stats.Written, stats.Unchanged, stats.Removed))
	a.remind(site)
	return nil
}

// remind names the two steps that are easy to forget before publishing.
func (a *app) remind(site *catalog.Site) {
	if count := len(site.LeftOut); count > 0 {
		const mostNamed = 3
		named := strings.Join(site.LeftOut[:min(count, mostNamed)], ", ")
		if count > mostNamed {
			named += ", ..."
		}
		a.out.Paragraph(a.say("Drafts left out: %d (%s). To publish one, remove its line status: draft.",
			"Pominięte szkice: %d (%s). Aby opublikować szkic, usuń z niego wiersz status: draft.", count, named))
	}
	for _, t := range site.Tariffs {
		if len(site.Tariffs) > 1 && scaffold.IsExample(t.Tariff) {
			a.out.Paragraph(a.say("The site still has the made-up example. Delete %s and build again before you upload it.",
				"Na stronie wciąż jest zmyślony przykład. Zanim ją wyślesz, usuń plik %s i zbuduj ją ponownie.", t.File))
		}
	}
}

func (a *app) readingStage(progress *terminal.Progress) func(done, total int) {
	return progress.Stage(a.say("Reading tariffs", "Czytanie taryf"))
}

// startEngine gets the estimator's engine ready while the tariffs are being read.
func (a *app) startEngine(progress *terminal.Progress) (await func() (wasm.Build, error)) {
	load := sync.OnceValues(wasm.Engine)
	go func() { _, _ = load() }()
	return func() (wasm.Build, error) {
		progress.Stage(a.say("Compiling the estimator, which is done once", "Kompilowanie kalkulatora, tylko za pierwszym razem"))
		defer progress.Clear()
		engine, err := load()
		if errors.Is(err, wasm.ErrNoToolchain) {
			err = diag.Say(
				"this copy of taryfy needs Go to compile the estimator, and the go command is not on PATH; install Go, or use a release archive, which needs none",
				"ta kopia programu potrzebuje Go do skompilowania kalkulatora, a polecenia go nie ma w PATH; zainstaluj Go albo użyj gotowego wydania programu, które go nie wymaga")
		}
		return engine, err
	}
}
