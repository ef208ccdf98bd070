package catalog

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/tariff"
)

// file is what one tariff file says and what is wrong with it alone. It is kept
// between loads, and so never changes.
type file struct {
	path     string
	folder   textfile.File
	tariff   *tariff.Tariff // incomplete if there are errors
	utility  string         // its name, with the spelling evened out
	problems diag.List

	// The places that a problem between files can point at. Keeping these lets
	// the YAML tree go.
	atStart, atReplaces, atAttachment diag.Diagnostic
	atGminas                          []diag.Diagnostic
}

func readFile(source textfile.File, against check.Comparison) *file {
	t, document := read.TariffFile(source)
	f := &file{path: source.Path, folder: source.Folder(), tariff: t, problems: document.Problems}
	if len(f.problems) > 0 {
		return f
	}
	f.problems = check.Tariff(t, document.At, against)
	f.utility = utilityKey(t.Utility)
	f.atStart = document.At(read.StartKey(t))
	for i := range t.Gminas {
		f.atGminas = append(f.atGminas, document.At("gminas", i))
	}
	if t.Replaces != nil {
		f.atReplaces = document.At("replaces")
	}
	if t.Decision.File != "" {
		f.atAttachment = document.At("decision", "file")
	}
	return f
}

func (f *file) isDraft() bool { return f.tariff.Status == tariff.Draft }

// entry is a file in one run.
type entry struct {
	*file
	problems   diag.List      // the file's own, and those with other files
	linked     *tariff.Tariff // nil if it is left out
	attachment string
}

func (e *entry) report(problem diag.Diagnostic) { e.problems = append(e.problems, problem) }

// copyTariff copies all that linking writes to.
func (e *entry) copyTariff() *entry {
	linked := *e.tariff
	linked.Gminas = slices.Clone(linked.Gminas)
	e.linked = &linked
	return e
}

// excuse turns a draft's problems into mere warnings.
func (f *file) excuse(problems diag.List) diag.List {
	if !f.isDraft() {
		return problems
	}
	excused := make(diag.List, len(problems))
	for i, problem := range problems {
		excused[i] = problem.AsWarning(WarnDraft)
	}
	return excused
}
