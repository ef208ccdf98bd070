// Package cli is the command line. It reads flags, runs the stages in order and
// words the outcome in English or Polish; docs/commands.md is its contract.
package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/wasm/civil"
	"taryfy/wasm/view"
)

// The exit statuses.
const (
	exitDone = iota
	exitBadData
	exitBadUsage
)

// errReported fails a command that has already said why.
var errReported = errors.New("reported")

// app is one run of the program.
type app struct {
	lang   string
	out    *terminal.Printer
	stderr io.Writer
	source string     // --source
	pinned civil.Date // --today
}

// Run carries out a command line and returns the exit status. An empty version
// is taken from the build's own information.
func Run(version string, args []string, stdout, stderr io.Writer) int {
	a := &app{lang: chooseLanguage(args), out: terminal.NewPrinter(stdout), stderr: stderr, source: "."}
	root := a.rootCommand(version)
	root.SetArgs(args)
	root.SetOut(a.out)
	root.SetErr(stderr)
	command, err := root.ExecuteC()
	if failure := a.out.Flush(); failure != nil {
		err = diag.Say("cli.cannot-write-output", "failure", failure)
	}
	return a.conclude(command, err)
}

func (a *app) conclude(command *cobra.Command, err error) int {
	if err == nil {
		return exitDone
	}
	if mistakes, isUsage := errors.AsType[usageError](err); isUsage {
		for _, mistake := range mistakes {
			a.fail(mistake)
		}
		a.tell(a.say("cli.see-help", "command-path", command.CommandPath()+" --help"))
		return exitBadUsage
	}
	if !errors.Is(err, errReported) {
		a.fail(err)
	}
	return exitBadData
}

func (a *app) say(key string, args ...any) string { return diag.Say(key, args...).In(a.lang) }

// tell prints a line on standard error, after whatever standard output has so far.
func (a *app) tell(line string) { a.tellLines(diag.Printable(line) + "\n") }

// tellLines is for text that is already safe to print.
func (a *app) tellLines(text string) {
	a.out.Flush() // Run reports a failure
	fmt.Fprint(a.stderr, text)
}

// fail prints an error after its place in a file, or else after the program's name.
func (a *app) fail(err error) {
	if problems := diag.Placed(err); problems != nil {
		a.tellLines(problems.In(a.lang))
		return
	}
	a.tell("taryfy: " + diag.Describe(err, a.lang))
}

func (a *app) printJSON(value any) error {
	encoder := json.NewEncoder(a.out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

// view words results as the site's own pages do.
func (a *app) view() (*view.View, error) {
	catalogue, err := theme.Messages(a.source, a.lang)
	return &view.View{Catalogue: catalogue}, err
}
