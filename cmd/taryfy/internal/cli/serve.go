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
		Use:     "serve",
		Short:   a.say("cli.serve-summary"),
		Long:    a.say("cli.serve-help"),
		Example: "taryfy serve\ntaryfy serve --today 2027-01-01",
		Args:    noArguments,
		RunE:    func(command *cobra.Command, _ []string) error { return a.serve(command.Context(), port) },
	}
	command.Flags().Var(portValue(&port), "port", a.say("cli.serve-flag-port", "port", port))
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
			a.out.Line(a.say("cli.serve-address", "url", url))
			a.out.Flush()
		},
	})
}

func portValue(port *int) flagValue {
	return flagValue{"N", func(text string) (err error) {
		if *port, err = strconv.Atoi(text); err != nil || *port < 0 || *port > math.MaxUint16 {
			return diag.Say("cli.bad-port", "most", math.MaxUint16)
		}
		return nil
	}}
}
