package editor

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"taryfy/cmd/taryfy/internal/editor/guard"
	"taryfy/cmd/taryfy/internal/editor/pages"
	"taryfy/cmd/taryfy/internal/editor/queue"
	"taryfy/cmd/taryfy/internal/editor/store"
	"taryfy/cmd/taryfy/internal/source/catalog"
)

// server is the editor of one site.
type server struct {
	*program
	listener net.Listener
	guard    *guard.Guard
	pages    *pages.Set
	site     *store.Folder
	queue    *queue.Queue
	loader   catalog.Loader
	lang     atomic.Value
	previews previews
	sending  atomic.Pointer[sending]
	working  sync.WaitGroup
}

func (p *program) newServer(dir string, port int) (s *server, err error) {
	s = &server{program: p}
	if s.site, err = store.Open(dir); err != nil {
		return nil, err
	}
	if s.listener, err = listen(port); err != nil {
		return nil, errors.Join(err, s.site.Close())
	}
	s.guard, s.queue = guard.New(s.listener), queue.Open(s.site)
	s.lang.Store(s.firstLanguage())
	if s.pages, err = pages.New(s.guard.Root); err != nil {
		return nil, errors.Join(err, s.site.Close(), s.listener.Close())
	}
	return s, nil
}

// serve answers until the program ends.
func (s *server) serve() {
	defer s.site.Close()
	defer s.working.Wait()
	web := &http.Server{
		Handler: s.guard.Protect(s.routes(), http.HandlerFunc(s.stranger)), ReadHeaderTimeout: time.Minute,
		BaseContext: func(net.Listener) context.Context { return s.ctx },
	}
	s.working.Go(func() { s.queue.Run(s.ctx, s.prepareReading) })
	s.working.Go(func() { _ = web.Serve(s.listener) }) // it ends only by the shutdown below
	go func() { _, _ = s.Engine() }()                  // ready by the time of a preview, which reports a failure
	<-s.ctx.Done()
	grace, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	if web.Shutdown(grace) != nil {
		web.Close()
	}
}

func (s *server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /pliki/{name}", s.pages.Assets())
	mux.HandleFunc("POST /bilet", func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, s.guard.Ticket()) })
	for pattern, page := range map[string]func(*visit) error{
		"/":                      notFound,
		"GET /{$}":               s.home,
		"POST /wczytaj":          s.upload,
		"GET /kosz":              s.trash,
		"POST /cofnij":           s.undo,
		"POST /jezyk":            s.switchLanguage,
		"POST /zakoncz":          s.closeEditor,
		"/foldery":               s.otherSites,
		"/ustawienia/{question}": s.settings,

		"/dokument/{job}/{$}":              s.withJob(s.nextStep),
		"/dokument/{job}/kwota/{amount}":   s.withWork(s.doubt),
		"/dokument/{job}/tabela/{table}":   s.withWork(s.table),
		"/dokument/{job}/wpisz/{service}":  s.withWork(s.typedTable),
		"/dokument/{job}/okresy":           s.withWork(s.periods),
		"/dokument/{job}/koniec":           s.withWork(s.lastStep),
		"/dokument/{job}/strona/{page}":    s.withJob(s.wholePage),
		"GET /dokument/{job}/obraz/{page}": s.withJob(s.picture),

		"/taryfa/{id}/{$}":                     s.withTariff(s.overview),
		"/taryfa/{id}/{question}":              s.withTariff(s.tariffQuestion),
		"/taryfa/{id}/grupa/{service}/{index}": s.withTariff(s.group),
		"/taryfa/{id}/warunki":                 s.withTariff(s.conditions),
		"/taryfa/{id}/zalacznik":               s.withTariff(s.attachDecision),
		"/taryfa/{id}/nastepna":                s.withTariff(s.nextTariff),
		"/taryfa/{id}/zatwierdz":               s.withTariff(s.review),
		"GET /taryfa/{id}/podglad/{path...}":   s.withTariff(s.preview),
		"GET /taryfa/{id}/pobierz/{kind}":      s.withTariff(s.download),

		"/publikacja":         s.publication,
		"/publikacja/postep":  s.sendingProgress,
		"GET /publikacja/zip": s.downloadZIP,
	} {
		mux.Handle(pattern, s.handle(page))
	}
	return mux
}
