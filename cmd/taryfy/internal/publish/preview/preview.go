// Package preview shows a site to its author while it is being edited.
//
// It serves the site from memory on the loopback address and renders a file
// only when it is requested. When a source changes it builds the site again and
// reloads every open page. After a failed build it goes on serving the last
// good site, with the errors laid over each page.
package preview

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"strconv"
	"syscall"
	"time"

	"golang.org/x/sync/errgroup"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
)

// Options tell Serve what to show and where.
type Options struct {
	// Source is the site's source folder.
	Source string
	// Port is the port to listen on, or 0 for any free one.
	Port int
	// Lang is the language of messages.
	Lang string
	// Build reads the sources. It is called at the start and after each change,
	// one call at a time, while files of the call before may still be rendering.
	Build func() (files []site.File, problems diag.List)
	// Ready, if set, is called once, after the first build.
	Ready func(url string)
	// Log, if set, receives errors and warnings, one write at a time.
	Log io.Writer
	// Awaited, if set, is something that the first builds must do without.
	Awaited Awaited
}

// Awaited is work that goes on while the site is already shown.
type Awaited struct {
	Done   <-chan struct{} // the site is built again when this is closed
	Notice diag.Text       // stands in the log and on each page until then
	Over   diag.Text       // is logged then
}

// Serve runs until ctx is done, and then returns nil.
func Serve(ctx context.Context, opts Options) error {
	listener, err := listen(ctx, opts.Port)
	if err != nil {
		return err
	}
	defer func() { _ = listener.Close() }()
	site := newSite(opts)
	handler, err := newHandler(site)
	if err != nil {
		return err
	}
	// Watching starts first, so that a save during the first build is not lost.
	sources, err := watch(opts.Source)
	if err != nil {
		return err
	}
	defer sources.close()
	site.rebuild()

	group, ctx := errgroup.WithContext(ctx)
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: time.Minute,
		BaseContext:       func(net.Listener) context.Context { return ctx },
	}
	group.Go(func() error { return server.Serve(listener) })
	if opts.Ready != nil {
		opts.Ready("http://" + listener.Addr().String() + "/")
	}
	group.Go(func() error {
		sources.follow(ctx, opts.Awaited.Done, site.rebuild, site.logError)
		return server.Close()
	})
	if err := group.Wait(); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func listen(ctx context.Context, port int) (net.Listener, error) {
	const windowsAddressInUse = syscall.Errno(10048)
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp4", "127.0.0.1:"+strconv.Itoa(port))
	switch {
	case errors.Is(err, syscall.EADDRINUSE), errors.Is(err, windowsAddressInUse):
		return nil, diag.Say("publish.port-in-use", "port", port)
	case err != nil:
		return nil, diag.Say("publish.cannot-listen", "port", port, "cause", err)
	}
	return listener, nil
}
