package cli

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/decision"
	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/draft"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

type importFlags struct {
	out         string
	json, cells *bool
}

func (a *app) importCommand() *cobra.Command {
	var flags importFlags
	command := &cobra.Command{
		Use:     a.say("cli.import-usage"),
		Short:   a.say("cli.import-summary"),
		Long:    a.say("cli.import-help"),
		Example: "taryfy import decyzja.pdf --out tariffs/moja-gmina-2025.yaml\ntaryfy import strona1.jpg strona2.jpg\ntaryfy import decyzje/*.pdf --out tariffs",
		RunE:    func(_ *cobra.Command, args []string) error { return a.importFiles(expandPatterns(args), flags) },
	}
	command.Flags().Var(pathValue(a.filePlaceholder(), &flags.out), "out",
		a.say("cli.import-flag-out"))
	flags.json = a.jsonFlag(command)
	flags.cells = command.Flags().Bool("cells", false, a.say("cli.flag-cells"))
	return command
}

func (a *app) importFiles(paths []string, flags importFlags) error {
	extension := strings.ToLower(filepath.Ext(flags.out))
	info, err := os.Stat(flags.out)
	toFile := extension == ".yaml" || extension == ".yml"
	toFolder := flags.out != "" && !toFile && (len(paths) > 1 || err == nil && info.IsDir() || os.IsPathSeparator(flags.out[len(flags.out)-1]))
	isPage := func(path string) bool {
		return decision.IsPicture(path) || strings.EqualFold(filepath.Ext(path), ".pdf")
	}
	switch {
	case len(paths) == 0 || slices.Contains(paths, ""):
		return misuse("cli.decision-missing")
	case *flags.cells && (flags.out != "" || *flags.json):
		return misuse("cli.cells-goes-alone")
	case toFolder:
		return a.importMany(paths, flags)
	case flags.out != "" && !toFile:
		return usageError{aboutFlag("out", flags.out, diag.Say("cli.bad-draft-name"))}
	case len(paths) > 1 && (slices.ContainsFunc(paths, func(path string) bool { return !isPage(path) }) || !slices.ContainsFunc(paths, decision.IsPicture)):
		return misuse("cli.several-decisions-need-folder", "path", paths[1])
	}
	return a.importOne(paths, flags)
}

// readDecision shows progress page by page, and stops at Ctrl-C.
func (a *app) readDecision(paths []string) (*cells.Document, *reading.Reading, error) {
	ctx, release := signal.NotifyContext(context.Background(), os.Interrupt)
	defer release()
	progress, stop := terminal.ShowProgress(a.stderr)
	defer stop()
	var pages []string
	for _, path := range paths {
		pages = append(pages, decision.Pages(path)...)
	}
	doc, r, err := decision.Read(ctx, pages, document.Options{Progress: progress.Stage(a.say("cli.reading-pages"))})
	if err != nil {
		return nil, nil, explainDocument(paths[0], err)
	}
	return doc, r, nil
}

func (a *app) importOne(paths []string, flags importFlags) error {
	if err := decision.Vacant(flags.out); err != nil {
		return err
	}
	doc, r, err := a.readDecision(paths)
	if err != nil {
		return err
	}
	if *flags.cells {
		return a.printJSON(doc)
	}
	text, marks := draft.Write(r, draft.Options{File: paths[0], Lang: a.lang})
	if flags.out != "" {
		if err := decision.SaveNew(flags.out, text); err != nil {
			return err
		}
	}
	switch {
	case *flags.json:
		return a.printJSON(r)
	case flags.out == "":
		_, err = a.out.Write(text)
		a.tellLines(marks.In(a.lang))
	default:
		a.tellLines(marks.In(a.lang))
		a.out.Paragraph(a.say("cli.import-done", "out", flags.out))
	}
	return err
}

func (a *app) importMany(paths []string, flags importFlags) (err error) {
	if err := os.MkdirAll(flags.out, 0o755); err != nil {
		return diag.Say("cli.cannot-write", "out", flags.out, "cause", err)
	}
	ctx, release := signal.NotifyContext(context.Background(), os.Interrupt)
	defer release()
	progress, stop := terminal.ShowProgress(a.stderr)
	outcomes := decision.DraftAll(ctx, paths, flags.out, a.lang, progress.Stage(a.say("cli.reading-decisions")))
	stop()
	type entry struct {
		File    string           `json:"file"`
		Draft   string           `json:"draft,omitempty"`
		Error   string           `json:"error,omitempty"`
		Reading *reading.Reading `json:"reading,omitempty"`
	}
	var entries []entry
	rows := [][]string{strings.Split(a.say("cli.batch-headings"), "|")}
	for _, o := range outcomes {
		if o.Err != nil {
			problem := explainDocument(o.Source, o.Err)
			a.fail(problem)
			err, entries = errReported, append(entries, entry{File: o.Source, Error: problem.Message.In(a.lang)})
			rows = append(rows, []string{o.Source, a.say("cli.none"), "", "", "", "", ""})
			continue
		}
		used, doubted, leftOut := o.Reading.Count()
		row := []string{o.Source, o.Draft}
		for _, count := range []int{len(o.Reading.Groups), used, doubted, leftOut, len(o.Marks)} {
			row = append(row, strconv.Itoa(count))
		}
		rows, entries = append(rows, row), append(entries, entry{File: o.Source, Draft: o.Draft, Reading: o.Reading})
	}
	if *flags.json {
		return errors.Join(a.printJSON(entries), err)
	}
	a.out.Table("", append([]terminal.Align{terminal.Left, terminal.Left}, slices.Repeat([]terminal.Align{terminal.Right}, 5)...), rows)
	return err
}

// explainDocument allows for Windows hiding extensions: what it lists as "decyzja"
// is decyzja.docx, and what is renamed to "decyzja.docx" becomes decyzja.docx.docx.
func explainDocument(path string, err error) diag.Diagnostic {
	if errors.Is(err, context.Canceled) {
		err = diag.Say("cli.reading-stopped")
	}
	problem := diag.From(path, err)
	if _, err := os.Stat(problem.File); !errors.Is(err, fs.ErrNotExist) {
		return problem
	}
	folder, name := filepath.Split(problem.File)
	listing, _ := os.ReadDir(filepath.Clean(folder)) // without it there is just no hint
	for _, item := range listing {
		if strings.EqualFold(strings.TrimSuffix(item.Name(), filepath.Ext(item.Name())), name) {
			return problem.Saying(diag.Say("cli.did-you-mean-folder", "message", problem.Message, "folder", folder+item.Name()))
		}
	}
	return problem
}
