package preview

import (
	"crypto/rand"
	"io"
	"log"
	"slices"
	"sync/atomic"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
)

// draftCode marks the warnings that are shown in pages as well as in the log.
const draftCode = "draft"

// snapshot is what one build left to show. It never changes.
type snapshot struct {
	version    string               // unique across restarts too, so that an old tab notices one
	files      map[string]site.File // of the last good build
	errors     diag.List
	drafts     diag.List // among the files
	notice     diag.Text // of what is still awaited
	superseded chan struct{}
}

// served holds the latest snapshot.
type served struct {
	build    func() ([]site.File, diag.List)
	awaited  Awaited
	lang     string
	log      *log.Logger
	current  atomic.Pointer[snapshot]
	warnings string // as last logged
}

func newSite(opts Options) *served {
	if opts.Log == nil {
		opts.Log = io.Discard
	}
	s := &served{build: opts.Build, awaited: opts.Awaited, lang: opts.Lang, log: log.New(opts.Log, "", 0)}
	s.current.Store(&snapshot{superseded: make(chan struct{})})
	return s
}

func (s *served) rebuild() {
	last := s.current.Load()
	notice := s.notice(last)
	files, problems := s.build()
	next := &snapshot{
		version:    rand.Text(),
		files:      last.files,
		errors:     filter(problems, func(d diag.Diagnostic) bool { return !d.Warning }),
		drafts:     last.drafts,
		notice:     notice,
		superseded: make(chan struct{}),
	}
	if len(next.errors) == 0 {
		next.drafts = filter(problems, func(d diag.Diagnostic) bool { return d.Code == draftCode })
		next.files = make(map[string]site.File, len(files))
		for _, file := range files {
			next.files[file.Path] = file
		}
	}
	s.logWarnings(filter(problems, func(d diag.Diagnostic) bool { return d.Warning }))
	if len(next.errors) > 0 {
		s.logError(next.errors)
	} else if len(last.errors) > 0 {
		s.log.Print(diag.Say("publish.errors-mended").In(s.lang))
	}
	s.current.Store(next)
	close(last.superseded)
}

// notice says what is still awaited, and logs when the wait begins and ends.
func (s *served) notice(last *snapshot) (notice diag.Text) {
	logged := s.awaited.Over
	select {
	case <-s.awaited.Done:
	default:
		notice, logged = s.awaited.Notice, s.awaited.Notice
	}
	if notice != last.notice {
		s.log.Print(logged.In(s.lang))
	}
	return notice
}

func (s *served) logWarnings(warnings diag.List) {
	text := warnings.Digest(s.lang)
	if text != s.warnings && text != "" {
		s.log.Print(text)
	}
	s.warnings = text
}

func (s *served) logError(err error) { s.log.Print(diag.Describe(err, s.lang)) }

func filter(list diag.List, keep func(diag.Diagnostic) bool) diag.List {
	return slices.DeleteFunc(slices.Clone(list), func(d diag.Diagnostic) bool { return !keep(d) })
}
