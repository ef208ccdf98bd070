package cli

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish"
)

func (a *app) publishCommand() *cobra.Command {
	var o publish.Options
	command := &cobra.Command{
		Use:   "publish",
		Short: a.say("Build the site and send what has changed", "Buduje stronę i wysyła to, co się zmieniło"),
		Long: a.say("The target is remembered in site.yaml. A password is asked for, or taken from TARYFY_PASSWORD or the system's keyring. SSH keys are taken from the agent, ~/.ssh or the file named in TARYFY_SSH_KEY.",
			"Miejsce publikacji jest zapamiętywane w pliku site.yaml. O hasło program pyta albo bierze je ze zmiennej TARYFY_PASSWORD lub z systemowego magazynu haseł. Klucze SSH bierze z agenta, z ~/.ssh albo z pliku wskazanego w TARYFY_SSH_KEY."),
		Example: "taryfy publish --to sftp://login@example.org/public_html/woda\ntaryfy publish --to strona.zip\ntaryfy publish --dry-run",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 { // not quoted, as it may hold a password
				return misuse("name the target with --to, in quotes if it has spaces", "miejsce publikacji podaj opcją --to, a nazwę ze spacjami ujmij w cudzysłów")
			}
			return nil
		},
		RunE: func(command *cobra.Command, _ []string) error { return a.publish(command.Context(), o) },
	}
	flags := command.Flags()
	flags.Var(pathValue(a.say("TARGET", "CEL"), &o.To), "to", a.say(
		"a folder, FILE.zip, sftp://user@server/folder or ftps://user@server/folder (default: the last one)",
		"folder, PLIK.zip, sftp://login@serwer/folder albo ftps://login@serwer/folder (domyślnie ostatnio użyty)"))
	flags.BoolVar(&o.DryRun, "dry-run", false, a.say("list what would change, and change nothing", "wypisz, co by się zmieniło, i niczego nie zmieniaj"))
	flags.Var(flagValue{a.say("FINGERPRINT", "ODCISK"), func(text string) error {
		o.Trust = text
		return nil
	}}, "trust", a.say("accept the server's key or certificate that has this fingerprint", "zaufaj kluczowi lub certyfikatowi serwera o tym odcisku"))
	flags.BoolVar(&o.Yes, "yes", false, a.say("replace others' files and create a missing folder without asking", "bez pytania zastąp cudze pliki i utwórz brakujący folder"))
	flags.BoolVar(&o.NoVerify, "no-verify", false, a.say("do not check the public site afterwards", "nie sprawdzaj potem strony publicznej"))
	a.baseURLFlag(command, &o.BaseURL)
	a.siteFlags(command)
	return command
}

func (a *app) publish(ctx context.Context, o publish.Options) error {
	if _, err := publish.ParseTarget(o.To); o.To != "" && err != nil {
		return usageError{diag.Say("--to: %v", "--to: %v", err)}
	}
	run, stop := a.startRun(ctx)
	defer stop()
	o.Source, o.Today, o.Progress, o.Problems, o.Ask = run.options.Source, run.options.Today, run.options.Progress, run.options.Problems, run.asker()
	report, err := publish.Publish(run.ctx, o)
	if err := run.end(err); err != nil {
		return a.adviseOn(err, o.Ask != nil)
	}
	if o.DryRun {
		a.listPaths(a.say("send", "wyślij"), report.Written)
		a.listPaths(a.say("remove", "usuń"), report.Removed)
		a.listPaths(a.say("ask before replacing", "zapytaj przed zastąpieniem"), report.Foreign)
	}
	a.out.Paragraph(report.Summary().In(a.lang))
	a.remind(report)
	if report.Verdict != nil {
		return a.showVerdict(*report.Verdict)
	}
	return nil
}

func (a *app) listPaths(label string, paths []string) {
	for _, path := range paths {
		a.out.Line(label + ": " + path)
	}
}

// adviseOn adds how to answer with a flag what could not be asked.
func (a *app) adviseOn(err error, couldAsk bool) error {
	var advice string
	question, asks := errors.AsType[*publish.Question](err)
	changed, hasChanged := errors.AsType[*publish.ChangedIdentity](err)
	switch {
	case errors.Is(err, publish.ErrNoTarget):
		return usageError{diag.Say("%v; say where with --to", "%v; podaj to opcją --to", err)}
	case hasChanged:
		advice = a.say("If they confirm it, add --trust %s", "Jeśli to potwierdzi, dodaj --trust %s", changed.Fingerprint)
	case !asks || couldAsk:
		return err
	case question.Secret():
		advice = a.say("Put it in the variable TARYFY_PASSWORD, or run the command in a terminal.", "Umieść je w zmiennej TARYFY_PASSWORD albo uruchom polecenie w terminalu.")
	case question.Kind == publish.Trust:
		advice = a.say("If that is the right server, add --trust %s", "Jeśli to właściwy serwer, dodaj --trust %s", question.Fingerprint)
	case question.Kind == publish.Overwrite:
		advice = a.say("Choose another target, or add --yes to replace them.", "Wybierz inne miejsce albo dodaj --yes, aby je zastąpić.")
	default:
		advice = a.say("Correct the address, or add --yes to create the folder.", "Popraw adres albo dodaj --yes, aby utworzyć ten folder.")
	}
	a.fail(err)
	a.tell(advice)
	return errReported
}
