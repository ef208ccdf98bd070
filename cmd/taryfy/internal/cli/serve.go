package cli

import (
	"context"
	"math"
	"strconv"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish"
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
	command.Flags().Var(portValue(&port), "port", a.say("the port, or 0 for any free one (default: %d)", "numer portu; 0 to dowolny wolny (domyślnie %d)", port))
	a.siteFlags(command)
	return command
}

func (a *app) serve(ctx context.Context, port int) error {
	run, stop := a.startRun(ctx)
	defer stop()
	return publish.Serve(run.ctx, publish.Preview{
		Source: a.source, Port: port, Lang: a.lang, Today: a.today, PinToday: a.pinned != 0,
		Progress: run.options.Progress, Log: a.stderr,
		Ready: func(url string) {
			a.out.Line(a.say("Open %s in a browser. Press Ctrl+C to stop.", "Otwórz w przeglądarce adres %s (Ctrl+C kończy podgląd).", url))
			a.out.Flush()
		},
	})
}

func portValue(port *int) flagValue {
	return flagValue{"N", func(text string) (err error) {
		if *port, err = strconv.Atoi(text); err != nil || *port < 0 || *port > math.MaxUint16 {
			return diag.Say("give a whole number from 0 to %d", "podaj liczbę całkowitą od 0 do %d", math.MaxUint16)
		}
		return nil
	}}
}
