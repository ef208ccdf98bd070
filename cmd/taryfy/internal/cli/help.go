package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"taryfy/cmd/taryfy/internal/cli/terminal"
)

// addHelp replaces cobra's help, which speaks only English.
func (a *app) addHelp(root *cobra.Command) {
	root.PersistentFlags().BoolP("help", "h", false, a.say("cli.flag-help"))
	root.SetHelpFunc(func(command *cobra.Command, _ []string) { a.help(command) })
	root.SetHelpCommand(&cobra.Command{
		Use:   a.say("cli.help-usage"),
		Short: a.say("cli.help-summary"),
		RunE: func(_ *cobra.Command, args []string) error {
			command, rest, _ := root.Find(args) // what it cannot find is in rest
			if command == root && len(rest) > 0 {
				return noUnknownCommand(root, rest)
			}
			a.help(command)
			return nil
		},
	})
}

func (a *app) help(command *cobra.Command) {
	a.out.Paragraph(command.Short + ". " + command.Long)
	usage := command.Use
	if command.HasParent() {
		usage = "taryfy " + usage
	}
	a.helpSection(a.say("cli.usage-heading"), [][]string{{"", usage + a.say("cli.placeholder-flags")}})

	var commands, flags, examples [][]string
	for _, each := range command.Commands() {
		commands = append(commands, []string{each.Name(), each.Short})
	}
	describe := func(flag *pflag.Flag) {
		name := "--" + flag.Name
		if flag.NoOptDefVal == "" {
			name += " " + flag.Value.Type()
		}
		flags = append(flags, []string{name, flag.Usage})
	}
	command.Flags().SortFlags = false
	command.LocalFlags().VisitAll(describe)
	command.InheritedFlags().VisitAll(describe)
	for example := range strings.Lines(command.Example) {
		examples = append(examples, []string{example, ""})
	}
	a.helpSection(a.say("cli.commands-heading"), commands)
	a.helpSection(a.say("cli.flags-heading"), flags)
	a.helpSection(a.say("cli.examples-heading"), examples)
}

func (a *app) helpSection(title string, rows [][]string) {
	if rows != nil {
		a.out.Line("")
		a.out.Line(title)
		a.out.Table("  ", []terminal.Align{terminal.Left, terminal.Left}, rows)
	}
}
