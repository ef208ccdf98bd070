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
		Use:     "init " + a.dirPlaceholder(),
		Short:   a.say("cli.init-summary"),
		Long:    a.say("cli.init-help"),
		Example: "taryfy init moja-gmina",
		Args:    oneArgument(diag.Say("cli.init-argument")),
		RunE:    func(_ *cobra.Command, args []string) error { return a.initSite(args[0]) },
	}
}

func (a *app) initSite(dir string) error {
	created, kept, err := scaffold.Init(dir)
	var rows [][]string
	for _, path := range created {
		rows = append(rows, []string{a.say("cli.created"), path, ""})
	}
	for _, path := range kept {
		rows = append(rows, []string{a.say("cli.kept"), path, ""})
	}
	a.out.Table("", []terminal.Align{terminal.Left, terminal.Left, terminal.Left}, rows)
	if err != nil {
		return err
	}
	a.out.Line("")
	a.out.Line(a.say("cli.init-next-step"))
	if filepath.Clean(dir) == "." {
		a.out.Line("  taryfy serve")
	} else {
		a.out.Line(`  taryfy serve --source "` + filepath.Clean(dir) + `"`)
	}
	return nil
}
