package cli

import (
	"strings"
	"time"
	_ "time/tzdata" // Windows has no zone files

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/civil"
)

// flagValue hands a flag's text to a function. The help shows its placeholder.
type flagValue struct {
	placeholder string
	set         func(text string) error
}

func (v flagValue) Type() string { return v.placeholder }
func (flagValue) String() string { return "" }

func (v flagValue) Set(text string) error {
	if strings.HasPrefix(text, "--") {
		return diag.Say("cli.value-is-a-flag")
	}
	return v.set(text)
}

// pathValue refuses an empty path, which is how a script's unset variable arrives.
func pathValue(placeholder string, path *string) flagValue {
	return flagValue{placeholder, func(text string) error {
		if text == "" {
			return diag.Say("cli.empty-path")
		}
		*path = text
		return nil
	}}
}

func (a *app) dirPlaceholder() string  { return a.say("cli.placeholder-dir") }
func (a *app) filePlaceholder() string { return a.say("cli.placeholder-file") }
func (a *app) datePlaceholder() string { return a.say("cli.placeholder-date") }

// siteFlags adds --source and --today.
func (a *app) siteFlags(command *cobra.Command) {
	command.Flags().Var(pathValue(a.dirPlaceholder(), &a.source), "source",
		a.say("cli.flag-source"))
	command.Flags().Var(flagValue{a.datePlaceholder(), a.pinToday}, "today",
		a.say("cli.flag-today"))
}

func (a *app) pinToday(text string) (err error) {
	if a.pinned, err = civil.Parse(text); err != nil {
		return diag.Say("cli.bad-date")
	}
	return nil
}

func (a *app) today() civil.Date {
	if a.pinned != 0 {
		return a.pinned
	}
	return dayInPoland(time.Now())
}

func dayInPoland(instant time.Time) civil.Date {
	poland, err := time.LoadLocation("Europe/Warsaw")
	if err != nil {
		panic(err) // the zone is embedded
	}
	year, month, day := instant.In(poland).Date()
	return civil.Of(year, int(month), day)
}

func (a *app) jsonFlag(command *cobra.Command) *bool {
	return command.Flags().Bool("json", false, a.say("cli.flag-json"))
}
