package cli

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/source/check"
)

func (a *app) checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     a.say("cli.check-usage"),
		Short:   a.say("cli.check-summary"),
		Long:    a.say("cli.check-help"),
		Example: "taryfy check --strict\ntaryfy check tariffs/przyklad.yaml --against decyzja.docx",
	}
	against := a.againstFlag(command)
	strict := command.Flags().Bool("strict", false, a.say("cli.flag-strict"))
	asJSON := a.jsonFlag(command)
	a.siteFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		checked, problems, advice := a.check(expandPatterns(args), *against)
		passed := problems.Errors() == 0 && (!*strict || len(problems) == 0)
		if *asJSON {
			if err := a.printJSON(newCheckJSON(a.lang, passed, checked, problems)); err != nil {
				return err
			}
		} else {
			a.tellLines(problems.In(a.lang))
			for _, text := range advice {
				a.out.Paragraph(text)
			}
			a.out.Line(a.say("cli.check-done",
				"checked", checked, "errors", problems.Errors(), "count", len(problems)-problems.Errors()))
		}
		if !passed {
			return errReported
		}
		return nil
	}
	return command
}

// check also returns the advice that is no warning.
func (a *app) check(files []string, documents []string) (checked int, problems diag.List, advice []string) {
	against, problems := a.comparisonWith(documents)
	if problems != nil {
		return 0, problems, nil
	}
	rehearse := func(site *catalog.Site) diag.List {
		if site.Settings.Accessibility == nil && len(site.Tariffs) > 0 {
			advice = append(advice, a.say("cli.declaration-needed",
				"list", strings.Join(check.MissingFromDeclaration(site.Settings), ", ")))
		}
		return publish.Rehearse(site, a.today())
	}
	checked, problems = catalog.Check(a.source, files, catalog.Options{Today: a.today(), Rehearse: rehearse}, against)
	return checked, problems, advice
}

// expandPatterns does for *.yaml what the shells of Windows leave to the program.
func expandPatterns(args []string) (files []string) {
	for _, arg := range args {
		matches, _ := filepath.Glob(arg) // a bad pattern is just a name
		if _, err := os.Lstat(arg); err == nil || matches == nil {
			matches = []string{arg}
		}
		files = append(files, matches...)
	}
	return files
}

// checkJSON is read by other programs: add keys, but change none.
type checkJSON struct {
	OK          bool             `json:"ok"`
	Checked     int              `json:"checked"`
	Errors      int              `json:"errors"`
	Warnings    int              `json:"warnings"`
	Diagnostics []diagnosticJSON `json:"diagnostics"`
}

type diagnosticJSON struct {
	File     string  `json:"file"`
	Line     int     `json:"line"`
	Column   int     `json:"column"`
	Severity string  `json:"severity"`
	Code     *string `json:"code"`
	Message  string  `json:"message"`
}

func newCheckJSON(lang string, passed bool, checked int, problems diag.List) checkJSON {
	result := checkJSON{passed, checked, problems.Errors(), len(problems) - problems.Errors(), []diagnosticJSON{}}
	for _, d := range problems {
		severity := "error"
		if d.Warning {
			severity = "warning"
		}
		result.Diagnostics = append(result.Diagnostics, diagnosticJSON{d.File, max(d.Line, 1), max(d.Column, 1), severity, orNull(d.Code), d.Message.In(lang)})
	}
	return result
}
