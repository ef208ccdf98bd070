package cli

import (
	"path/filepath"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/scaffold"
)

func (a *app) initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init " + a.dirPlaceholder(),
		Short: a.say("Start a new site", "Zakłada nową stronę"),
		Long: a.say("It adds an example tariff, settings, schemas for editors and a GitHub Pages workflow, and overwrites nothing.",
			"Dodaje przykładową taryfę, ustawienia, schematy dla edytorów i publikowanie w GitHub Pages. Niczego nie nadpisuje."),
		Example: "taryfy init moja-gmina",
		Args:    oneArgument(diag.Say("the new site's folder, or . for the current one", "folder nowej strony albo kropkę dla bieżącego")),
		RunE:    func(_ *cobra.Command, args []string) error { return a.initSite(args[0]) },
	}
}

func (a *app) initSite(dir string) error {
	created, kept, err := scaffold.Init(dir)
	var rows [][]string
	for _, path := range created {
		rows = append(rows, []string{a.say("created", "utworzono"), path, ""})
	}
	for _, path := range kept {
		rows = append(rows, []string{a.say("kept", "bez zmian"), path, ""})
	}
	a.out.Table("", []terminal.Align{terminal.Left, terminal.Left, terminal.Left}, rows)
	if err != nil {
		return err
	}
	a.out.Line("")
	a.out.Line(a.say("To see the site, run:", "Aby obejrzeć stronę, wpisz:"))
	if filepath.Clean(dir) == "." {
		a.out.Line("  taryfy serve")
	} else {
		a.out.Line(`  taryfy serve --source "` + filepath.Clean(dir) + `"`)
	}
	return nil
}
