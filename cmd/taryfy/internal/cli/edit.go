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
		Use:   "edit",
		Short: a.say("Open the editor, which leads from a decision to a published site", "Otwiera edytor, który prowadzi od decyzji do gotowej strony"),
		Long: a.say("The editor works in a browser, on this computer only. A double click on the program opens it too.",
			"Edytor działa w przeglądarce, tylko na tym komputerze. Otwiera go też dwukrotne kliknięcie programu."),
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
		a.say("the port, or 0 for any free one (default: %d, if it is free)", "numer portu; 0 to dowolny wolny (domyślnie %d, o ile jest wolny)", editor.UsualPort))
	command.Flags().BoolVar(&noBrowser, "no-browser", false, a.say("only print the address", "tylko wypisz adres"))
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
	a.tell(a.say("Press Enter to close this window.", "Naciśnij Enter, aby zamknąć to okno."))
	_, _ = bufio.NewReader(stdin).ReadString('\n') // else the window would take the message with it
	return exitBadData
}

func (a *app) edit(ctx context.Context, options editor.Options, browse bool) error {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	options.Today, options.Computer, options.Engine = a.today, launch.This(), sync.OnceValues(publish.Engine)
	options.Ready = func(started editor.Started) {
		a.out.Line(a.say("The editor is at %s", "Edytor działa pod adresem %s", started.Address))
		a.out.Line(a.say("The site's folder: %s", "Folder strony: %s", started.Folder))
		if started.Already {
			a.out.Line(a.say("It was running already, in another window.", "Był już uruchomiony, w innym oknie."))
		} else {
			a.out.Line(a.say("Leave this window open while you work. Closing it, or Ctrl+C, stops the editor.",
				"Nie zamykaj tego okna podczas pracy. Jego zamknięcie albo Ctrl+C wyłącza edytor."))
		}
		a.out.Flush()
		if browse && launch.Browse(started.Ticket) != nil {
			a.tell(a.say("No browser would open. Copy the address above into one.", "Nie udało się otworzyć przeglądarki. Skopiuj do niej powyższy adres."))
		}
	}
	return editor.Run(ctx, options)
}
