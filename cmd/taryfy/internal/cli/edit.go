package cli

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"sync"
	"syscall"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/editor"
	"taryfy/cmd/taryfy/internal/editor/launch"
	"taryfy/cmd/taryfy/internal/publish"
)

func (a *app) editCommand() *cobra.Command {
	port, noBrowser := -1, false
	command := &cobra.Command{
		Use:     "edit",
		Short:   a.say("cli.edit-summary"),
		Long:    a.say("cli.edit-help"),
		Example: "taryfy edit\ntaryfy edit --source moja-gmina --port 0 --no-browser",
		Args:    noArguments,
		RunE: func(command *cobra.Command, _ []string) error {
			options := editor.Options{Source: a.source, Port: port}
			if command.Flags().Changed("lang") { // the editor speaks Polish whatever the system does
				options.Lang = a.lang
			}
			return a.edit(command.Context(), options, !noBrowser)
		},
	}
	command.Flags().Var(portValue(&port), "port",
		a.say("cli.edit-flag-port", "usual-port", editor.UsualPort))
	command.Flags().BoolVar(&noBrowser, "no-browser", false, a.say("cli.flag-no-browser"))
	a.siteFlags(command)
	return command
}

// RunByDoubleClick opens the editor of the user's usual site, and returns the exit status.
func RunByDoubleClick(stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{lang: "pl", out: terminal.NewPrinter(stdout), stderr: stderr}
	site := launch.This().UsualSite()
	err := os.MkdirAll(filepath.Join(site, "tariffs"), 0o755) // by this the next double click knows it
	if err == nil {
		err = a.edit(context.Background(), editor.Options{Source: site, Port: -1}, true)
	}
	if err == nil {
		return exitDone
	}
	a.fail(err)
	a.tell(a.say("cli.press-enter"))
	_, _ = bufio.NewReader(stdin).ReadString('\n') // else the window would take the message with it
	return exitBadData
}

func (a *app) edit(ctx context.Context, options editor.Options, browse bool) error {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	options.Today, options.Computer, options.Engine = a.today, launch.This(), sync.OnceValues(publish.Engine)
	options.Ready = func(started editor.Started) {
		a.out.Line(a.say("cli.editor-address", "address", started.Address))
		a.out.Line(a.say("cli.editor-folder", "folder", started.Folder))
		if started.Already {
			a.out.Line(a.say("cli.editor-already-running"))
		} else {
			a.out.Line(a.say("cli.keep-window-open"))
		}
		a.out.Flush()
		if browse && launch.Browse(started.Ticket) != nil {
			a.tell(a.say("cli.browser-did-not-open"))
		}
	}
	return editor.Run(ctx, options)
}
