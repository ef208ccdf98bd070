package cli

import (
	"cmp"
	"runtime/debug"

	"github.com/spf13/cobra"
)

func (a *app) rootCommand(version string) *cobra.Command {
	var showVersion bool
	root := &cobra.Command{
		Use:               a.say("cli.root-usage"),
		Short:             a.say("cli.root-summary"),
		Example:           "taryfy init moja-gmina\ntaryfy serve --source moja-gmina\ntaryfy help build",
		SilenceErrors:     true,
		SilenceUsage:      true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
		Args:              noUnknownCommand,
		RunE: func(root *cobra.Command, _ []string) error {
			if showVersion {
				a.out.Line("taryfy " + cmp.Or(version, builtVersion()))
				return nil
			}
			a.help(root)
			return misuse("cli.command-missing")
		},
	}
	root.Flags().BoolVar(&showVersion, "version", false, a.say("cli.flag-version"))
	a.languageFlag(root)
	root.SetFlagErrorFunc(explainFlagError)
	a.addHelp(root)

	cobra.EnableCommandSorting = false // they are listed in the order of work
	root.AddCommand(a.editCommand(), a.initCommand(), a.importCommand(), a.checkCommand(), a.serveCommand(), a.buildCommand(),
		a.publishCommand(), a.verifyCommand(), a.exportCommand(),
		a.billCommand(), a.surchargeCommand(), a.compareCommand())

	cobra.MousetrapHelpText = "" // else cobra refuses a command that a Windows shortcut starts
	return root
}

// builtVersion is what the go command stamped: a tag, or a commit's time and hash.
func builtVersion() string {
	if info, found := debug.ReadBuildInfo(); found && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
