package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
)

// usageError lists mistakes in the command line itself, whatever the files hold.
type usageError []error

func (e usageError) Error() string { return errors.Join(e...).Error() }

func misuse(en, pl string, args ...any) error { return usageError{diag.Say(en, pl, args...)} }

// suggestion returns the known word that was probably meant, as a message's ending.
func suggestion(typed string, known []string) diag.Text {
	if hint, found := read.Suggest(typed, known); found {
		return diag.Say("; %v", "; %v", hint)
	}
	return diag.Text{}
}

func noUnknownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	known := []string{"--version"}
	for _, command := range root.Commands() {
		known = append(known, command.Name())
	}
	return misuse("unknown command %q%v", "nieznane polecenie %q%v", args[0], suggestion(args[0], known))
}

func noArguments(_ *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	return misuse("unexpected argument %q; name the site's folder with --source, in quotes if it has spaces",
		"zbędny argument %q; folder strony podaj opcją --source, a nazwę ze spacjami ujmij w cudzysłów", args[0])
}

func oneArgument(wanted diag.Text) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		switch {
		case len(args) == 0 || args[0] == "":
			return misuse("name %s", "podaj %s", wanted)
		case len(args) > 1:
			return misuse("unexpected argument %q; put a name or a value that has spaces in quotes",
				"zbędny argument %q; nazwę lub wartość ze spacjami ujmij w cudzysłów", args[1])
		}
		return nil
	}
}

// explainFlagError words pflag's errors in both languages.
func explainFlagError(command *cobra.Command, err error) error {
	if args := command.Flags().Args(); !command.HasParent() && len(args) > 0 {
		return noUnknownCommand(command, args)
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		return unknownFlag(command, unknown)
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return misuse("--%s needs a value", "opcja --%s wymaga wartości", bare.GetFlag().Name)
	}
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		cause := bad.Unwrap()
		if bad.GetFlag().NoOptDefVal != "" {
			cause = diag.Say("this flag takes no value", "ta opcja nie przyjmuje wartości")
		}
		return usageError{aboutFlag(bad.GetFlag().Name, bad.GetValue(), cause)}
	}
	return misuse("cannot read the flags: %v", "nie można odczytać opcji: %v", err)
}

func unknownFlag(command *cobra.Command, unknown *pflag.NotExistError) error {
	typed := "--" + unknown.GetSpecifiedName()
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		typed = "-" + letters
	}
	var known []string
	command.Flags().VisitAll(func(flag *pflag.Flag) { known = append(known, "--"+flag.Name) })
	return misuse("unknown flag %s%v", "nieznana opcja %s%v", typed, suggestion(typed, known))
}

// aboutFlag puts a flag, with its value if it was given one, before an error.
func aboutFlag(name, value string, cause error) error {
	if value != "" {
		name += fmt.Sprintf(" %q", value)
	}
	return diag.Say("--%s: %v", "--%s: %v", name, cause)
}
