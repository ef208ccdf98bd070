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
	source    textfile.File
	path      string
	tariff    *tariff.Tariff // incomplete if there are errors
	utility   string         // its name, with the spelling evened out
	alongside []string       // ids
	problems  diag.List
	atStart   diag.Diagnostic // where most problems that come later point
}

func readFile(source textfile.File, against check.Comparison) *file {
	t, document := read.TariffFile(source)
	defer document.Release()
	f := &file{source: source, path: source.Path, tariff: t, problems: document.Problems}
	if len(f.problems) == 0 {
		f.problems = check.Tariff(t, document, against)
		f.utility, f.alongside, f.atStart = check.UtilityKey(t.Utility), document.Alongside, document.At(read.StartKey(t))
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
	neighbours []check.Neighbour
	others     []string       // the utilities of the tariffs that it stands alongside
	document   *read.Document // read again on need, as keeping every file's tree would take much memory
}

// at returns an error, yet to be worded, at a path in the file.
func (e *entry) at(path ...any) diag.Diagnostic {
	if len(path) == 1 && path[0] == e.atStart.Key {
		return e.atStart
	}
	if e.document == nil {
		_, e.document = read.TariffFile(e.source)
	}
	return e.document.At(path...)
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
