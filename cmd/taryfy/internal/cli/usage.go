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

func misuse(key string, args ...any) error { return usageError{diag.Say(key, args...)} }

// suggestion returns the known word that was probably meant, as a message's ending.
func suggestion(typed string, known []string) diag.Text {
	if hint, found := read.Suggest(typed, known); found {
		return diag.Say("cli.hint", "hint", hint)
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
	return misuse("cli.unknown-command", "arg", args[0], "suggestion", suggestion(args[0], known))
}

func noArguments(_ *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	return misuse("cli.argument-may-be-source", "arg", args[0])
}

func oneArgument(wanted diag.Text) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		switch {
		case len(args) == 0 || args[0] == "":
			return misuse("cli.argument-missing", "wanted", wanted)
		case len(args) > 1:
			return misuse("cli.argument-may-need-quotes", "arg", args[1])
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
		return misuse("cli.flag-needs-value", "name", bare.GetFlag().Name)
	}
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		cause := bad.Unwrap()
		if bad.GetFlag().NoOptDefVal != "" {
			cause = diag.Say("cli.flag-takes-no-value")
		}
		return usageError{aboutFlag(bad.GetFlag().Name, bad.GetValue(), cause)}
	}
	return misuse("cli.cannot-read-flags", "cause", err)
}

func unknownFlag(command *cobra.Command, unknown *pflag.NotExistError) error {
	typed := "--" + unknown.GetSpecifiedName()
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		typed = "-" + letters
	}
	var known []string
	command.Flags().VisitAll(func(flag *pflag.Flag) { known = append(known, "--"+flag.Name) })
	return misuse("cli.unknown-flag", "typed", typed, "suggestion", suggestion(typed, known))
}

// aboutFlag puts a flag, with its value if it was given one, before an error.
func aboutFlag(name, value string, cause error) error {
	if value != "" {
		name += fmt.Sprintf(" %q", value)
	}
	return diag.Say("cli.about-flag", "name", name, "cause", cause)
}
