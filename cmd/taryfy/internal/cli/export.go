package cli

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish"
	"taryfy/cmd/taryfy/internal/site/export"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm"
)

func (a *app) exportCommand() *cobra.Command {
	var kind export.Kind
	var out string
	command := &cobra.Command{
		Use:     a.say("cli.export-usage"),
		Short:   a.say("cli.export-summary"),
		Long:    a.say("cli.export-help"),
		Example: "taryfy export sokoly-2024 --as notice --out ogloszenie.docx\ntaryfy export sokoly-2024 --as calculator --out kalkulator.html",
		Args:    tariffArgument,
	}
	command.Flags().Var(flagValue{a.say("cli.placeholder-kind"), func(text string) error {
		if kind = export.Kind(strings.ToLower(text)); !slices.Contains(export.Kinds, kind) {
			return diag.Say("cli.unknown-export-kind")
		}
		return nil
	}}, "as", a.say("cli.flag-as"))
	command.Flags().Var(pathValue(a.filePlaceholder(), &out), "out",
		a.say("cli.export-flag-out"))
	english := command.Flags().Bool("english", false, a.say("cli.flag-english"))
	a.siteFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error { return a.export(args[0], kind, out, *english) }
	return command
}

// otherFormats end the names of files that an export would pass for, or overwrite by a slip.
var otherFormats = []string{".docx", ".html", ".htm", ".doc", ".odt", ".pdf", ".xlsx", ".yaml", ".yml", ".md"}

func (a *app) export(idOrFile string, kind export.Kind, out string, english bool) error {
	if kind == "" {
		return misuse("cli.export-kind-missing")
	}
	if ending := strings.ToLower(filepath.Ext(out)); slices.Contains(otherFormats, ending) && ending != kind.Extension() && ending+"l" != kind.Extension() {
		return usageError{aboutFlag("out", out, diag.Say("cli.wrong-extension", "kind", kind, "extension", kind.Extension()))}
	}
	today := a.today()
	site, found, problems := catalog.FindInSite(a.source, idOrFile, catalog.Options{Today: today})
	if a.tellLines(problems.In(a.lang)); found == nil {
		return errReported
	}
	var file bytes.Buffer
	if err := export.Write(&file, site, found.ID, kind, export.Options{Today: today, English: english, Engine: a.engineWithProgress}); err != nil {
		return err
	}
	if out == "" {
		out = kind.FileName(found.ID)
	}
	if err := replaceFile(out, file.Bytes()); err != nil {
		return diag.Say("cli.cannot-write", "out", out, "cause", err)
	}
	a.out.Line(a.say("cli.saved", "out", out))
	return nil
}

func (a *app) engineWithProgress() (wasm.Build, error) {
	progress, stop := terminal.ShowProgress(a.stderr)
	defer stop()
	progress.Stage(a.say("publish.compiling-engine"))
	return publish.Engine()
}

// replaceFile leaves an earlier file as it was unless the new one is whole.
func replaceFile(path string, content []byte) error {
	info, err := os.Lstat(path)
	switch {
	case err == nil && info.IsDir():
		return diag.Say("cli.out-is-a-folder")
	case err == nil && !info.Mode().IsRegular(): // a link or a device, which a rename would remove
		return os.WriteFile(path, content, 0o644) //nolint:gosec // made to be published
	}
	temporary := filepath.Join(filepath.Dir(path), ".taryfy-"+strconv.Itoa(os.Getpid()))
	defer os.Remove(temporary)
	if err := os.WriteFile(temporary, content, 0o644); err != nil { //nolint:gosec // made to be published
		return err
	}
	if err := os.Rename(temporary, path); err != nil {
		return diag.Say("cli.file-may-be-open", "errors", errors.Unwrap(err))
	}
	return nil
}
