package cli

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/decision"
	"taryfy/cmd/taryfy/internal/diag"
)

func (a *app) importCommand() *cobra.Command {
	var out string
	command := &cobra.Command{
		Use:   a.say("import FILE", "import PLIK"),
		Short: a.say("Draft a tariff file from a decision or a price notice", "Tworzy szkic taryfy z decyzji albo ogłoszenia o cenach"),
		Long: a.say("It reads DOCX, XLSX, CSV, HTML, Markdown, plain text and PDF with a text layer, and lists what is left to fill in.",
			"Czyta DOCX, XLSX, CSV, HTML, Markdown, zwykły tekst i PDF z warstwą tekstową. Wypisuje, co trzeba uzupełnić."),
		Example: "taryfy import decyzja.docx --out tariffs/moja-gmina-2025.yaml",
		Args:    oneArgument(diag.Say("the decision's file", "plik z decyzją")),
		RunE:    func(_ *cobra.Command, args []string) error { return a.importDraft(args[0], out) },
	}
	command.Flags().Var(pathValue(a.filePlaceholder(), &out), "out",
		a.say("save the draft as this new file instead of printing it", "zapisz szkic w tym nowym pliku, zamiast go wypisywać"))
	return command
}

func (a *app) importDraft(document, out string) error {
	if extension := strings.ToLower(filepath.Ext(out)); out != "" && extension != ".yaml" && extension != ".yml" {
		return usageError{aboutFlag("out", out, diag.Say("a tariff's file must end in .yaml", "nazwa pliku taryfy musi kończyć się na .yaml"))}
	}
	draft, todo, err := decision.Draft(document, a.lang)
	if err != nil {
		return explainDocument(document, err)
	}
	if out == "" {
		_, err = a.out.Write(draft)
	} else {
		err = saveNew(out, draft)
	}
	if err != nil {
		return err
	}
	a.tellLines(todo.In(a.lang))
	if out != "" {
		a.out.Paragraph(a.say("Saved the draft as %s. Fill in what it marks, then run taryfy check on it.",
			"Zapisano szkic %s. Uzupełnij oznaczone miejsca, a potem sprawdź plik poleceniem taryfy check.", out))
	}
	return nil
}

// explainDocument allows for Windows hiding extensions: what it lists as "decyzja"
// is decyzja.docx, and what is renamed to "decyzja.docx" becomes decyzja.docx.docx.
func explainDocument(path string, err error) diag.Diagnostic {
	problem := diag.From(path, err)
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		return problem
	}
	folder, name := filepath.Split(path)
	listing, _ := os.ReadDir(filepath.Clean(folder)) // without it there is just no hint
	for _, item := range listing {
		if strings.EqualFold(strings.TrimSuffix(item.Name(), filepath.Ext(item.Name())), name) {
			return problem.Saying(diag.Say("%v; did you mean %s?", "%v; czy chodziło o %s?", problem.Message, folder+item.Name()))
		}
	}
	return problem
}

// saveNew never replaces a file, and leaves none behind if it fails.
func saveNew(path string, content []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if errors.Is(err, fs.ErrExist) {
		return diag.Say("%s already exists and was left as it is; choose another name for --out",
			"%s już istnieje i pozostaje bez zmian; podaj inną nazwę w opcji --out", path)
	}
	if err == nil {
		_, err = file.Write(content)
		if err = errors.Join(err, file.Close()); err != nil {
			os.Remove(path)
		}
	}
	if err != nil {
		return diag.Say("cannot write %s: %v", "nie można zapisać %s: %v", path, err)
	}
	return nil
}
