package catalog

import (
	"errors"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

func hasExtension(name string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(name)))
}

func isYAML(name string) bool { return hasExtension(name, ".yaml", ".yml") }

// isScratch reports whether a name is hidden, or an editor's lock or backup.
func isScratch(name string) bool {
	return strings.ContainsAny(name[:1], ".~#") || strings.HasSuffix(name, "~") ||
		hasExtension(name, ".bak", ".orig", ".swp", ".tmp")
}

// Notepad adds .txt to a name that it does not know.
var (
	almostYAML     = regexp.MustCompile(`(?i)\.(ya?ml\.(txt|docx?|odt|rtf)|yam|yalm|ymal)$`)
	almostMarkdown = regexp.MustCompile(`(?i)\.(md\.(txt|docx?|odt|rtf)|markdown)$`)
)

func stray(path string, mend diag.Text) diag.Diagnostic {
	return diag.From(path, diag.Say("source.file-not-read", "mend", mend)).AsWarning(WarnStrayFile)
}

func misnamed(path, extension string) diag.Diagnostic {
	return stray(path, diag.Say("source.wrong-extension", "extension", extension))
}

// listTariffs returns the tariff files of a folder, by name.
func listTariffs(folder textfile.File) (files []textfile.File, problems diag.List) {
	listing, err := folder.ReadDir()
	if errors.Is(err, fs.ErrNotExist) {
		err = diag.Say("source.no-tariffs-folder")
	}
	if err != nil {
		return nil, diag.List{diag.From(folder.Path, err)}
	}
	for _, item := range listing {
		switch file := folder.Join(item.Name()); {
		case isScratch(item.Name()):
		case item.IsDir():
			problems = append(problems, nestedTariffs(file)...)
		case isYAML(item.Name()):
			files = append(files, file)
		case almostYAML.MatchString(item.Name()):
			problems = append(problems, misnamed(file.Path, ".yaml"))
		}
	}
	if len(files) == 0 {
		problems = append(problems, diag.From(folder.Path, diag.Say("source.no-tariffs")))
	}
	return files, problems
}

func nestedTariffs(subfolder textfile.File) (problems diag.List) {
	listing, _ := subfolder.ReadDir() // nothing in it is needed
	for _, item := range listing {
		if isYAML(item.Name()) && !isScratch(item.Name()) {
			problems = append(problems, stray(subfolder.Join(item.Name()).Path,
				diag.Say("source.tariff-in-subfolder")))
		}
	}
	return problems
}
