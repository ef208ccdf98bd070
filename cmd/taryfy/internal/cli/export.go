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
		Use:   a.say("export TARIFF", "export TARYFA"),
		Short: a.say("Make one file of a tariff: a notice, a table or a calculator", "Zapisuje taryfę w jednym pliku: ogłoszenie, tabelę albo kalkulator"),
		Long: a.say("A notice is a DOCX file for the BIP and the notice board. A table is HTML to paste into another site. A calculator is one HTML file that works from disk.",
			"notice to ogłoszenie w pliku DOCX, do BIP i na tablicę. table to tabela HTML do wklejenia na inną stronę. calculator to kalkulator w jednym pliku HTML, działający z dysku."),
		Example: "taryfy export sokoly-2024 --as notice --out ogloszenie.docx\ntaryfy export sokoly-2024 --as calculator --out kalkulator.html",
		Args:    tariffArgument,
	}
	command.Flags().Var(flagValue{a.say("KIND", "RODZAJ"), func(text string) error {
		if kind = export.Kind(strings.ToLower(text)); !slices.Contains(export.Kinds, kind) {
			return diag.Say("choose notice, table or calculator", "wybierz notice, table albo calculator")
		}
		return nil
	}}, "as", a.say("notice, table or calculator", "notice (ogłoszenie), table (tabela) albo calculator (kalkulator)"))
	command.Flags().Var(pathValue(a.filePlaceholder(), &out), "out",
		a.say("the file to write (default: a name made of the kind and the tariff)", "plik do zapisania (domyślnie nazwa z rodzaju i taryfy)"))
	english := command.Flags().Bool("english", false, a.say("write it in English, not Polish", "zapisz po angielsku zamiast po polsku"))
	a.siteFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error { return a.export(args[0], kind, out, *english) }
	return command
}

// otherFormats end the names of files that an export would pass for, or overwrite by a slip.
var otherFormats = []string{".docx", ".html", ".htm", ".doc", ".odt", ".pdf", ".xlsx", ".yaml", ".yml", ".md"}

func (a *app) export(idOrFile string, kind export.Kind, out string, english bool) error {
	if kind == "" {
		return misuse("say what to make: --as notice, --as table or --as calculator", "podaj, co zapisać: --as notice, --as table albo --as calculator")
	}
	if ending := strings.ToLower(filepath.Ext(out)); slices.Contains(otherFormats, ending) && ending != kind.Extension() && ending+"l" != kind.Extension() {
		return usageError{aboutFlag("out", out, diag.Say("with --as %s the name should end in %s", "przy --as %s nazwa powinna kończyć się na %s", kind, kind.Extension()))}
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
		return diag.Say("cannot write %s: %v", "nie można zapisać %s: %v", out, err)
	}
	a.out.Line(a.say("Saved %s.", "Zapisano plik %s.", out))
	return nil
}

func (a *app) engineWithProgress() (wasm.Build, error) {
	progress, stop := terminal.ShowProgress(a.stderr)
	defer stop()
	progress.Stage(a.say("Compiling the estimator, which is done once", "Kompilowanie kalkulatora, tylko za pierwszym razem"))
	return publish.Engine()
}

// replaceFile leaves an earlier file as it was unless the new one is whole.
func replaceFile(path string, content []byte) error {
	info, err := os.Lstat(path)
	switch {
	case err == nil && info.IsDir():
		return diag.Say("it is a folder; add a file's name", "to folder; dopisz nazwę pliku")
	case err == nil && !info.Mode().IsRegular(): // a link or a device, which a rename would remove
		return os.WriteFile(path, content, 0o644) //nolint:gosec // made to be published
	}
	temporary := filepath.Join(filepath.Dir(path), ".taryfy-"+strconv.Itoa(os.Getpid()))
	defer os.Remove(temporary)
	if err := os.WriteFile(temporary, content, 0o644); err != nil { //nolint:gosec // made to be published
		return err
	}
	if err := os.Rename(temporary, path); err != nil {
		return diag.Say("%v; if it is open in another program, close it there", "%v; jeśli plik jest otwarty w innym programie, zamknij go", errors.Unwrap(err))
	}
	return nil
}
