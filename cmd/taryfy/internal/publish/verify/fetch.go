package verify

import (
	"compress/flate"
	"compress/gzip"
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"path"
	"strings"
	"sync/atomic"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
)

var (
	patience = 30 * time.Second // how long a host may stay silent
	// pauses come before the tries that follow a dropped connection or a busy host.
	pauses = []time.Duration{300 * time.Millisecond, 2 * time.Second}
)

const (
	slack           = 1 << 20  // how much more than the expected size is read
	largestUnpacked = 64 << 20 // of a packed file
)

var (
	errSilent   = errors.New("silent")
	errRedirect = errors.New("too many redirects")
)

type response struct {
	status int
	header http.Header
	body   []byte
	broken bool // the body does not decode as its headers say
}

type fetcher struct {
	address string
	client  *http.Client
	gaveUp  atomic.Bool // on waiting for a host that stays busy
}

func newFetcher(address string) *fetcher {
	transport := http.DefaultTransport.(*http.Transport).Clone()
	transport.MaxIdleConnsPerHost = connections
	return &fetcher{address: address, client: &http.Client{Transport: transport, CheckRedirect: func(_ *http.Request, before []*http.Request) error {
		if len(before) >= 10 {
			return errRedirect
		}
		return nil
	}}}
}

func (f *fetcher) close() { f.client.CloseIdleConnections() }

// get fetches a file of about the given size, by the address that links to it use.
func (f *fetcher) get(ctx context.Context, file string, size int) (*response, error) {
	limit := int64(size + slack)
	if path.Ext(file) == ".gz" {
		limit += largestUnpacked
	}
	if path.Base(file) == "index.html" {
		file = strings.TrimSuffix(file, "index.html")
	}
	address := f.address + (&url.URL{Path: "/" + file}).EscapedPath()[1:]
	for try := 0; ; try++ {
		got, err := f.once(ctx, address, limit)
		_, unknown := errors.AsType[*net.DNSError](err)
		passing := err != nil && !unknown && !errors.Is(err, errSilent) ||
			err == nil && (got.status == http.StatusTooManyRequests || got.status == http.StatusServiceUnavailable)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		} else if !passing || try == len(pauses) || f.gaveUp.Load() {
			if passing {
				f.gaveUp.Store(true)
			}
			return got, f.explain(err)
		}
		time.Sleep(pauses[try])
	}
}

func (f *fetcher) once(ctx context.Context, address string, limit int64) (*response, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(patience, func() { cancel(errSilent) })
	defer watchdog.Stop()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("User-Agent", "Mozilla/5.0 (compatible; taryfy verify)")
	request.Header.Set("Accept", "*/*")
	reply, err := f.client.Do(request)
	if err != nil {
		return nil, errors.Join(context.Cause(ctx), err)
	}
	defer reply.Body.Close()
	got := &response{status: reply.StatusCode, header: reply.Header}
	got.body, err = io.ReadAll(io.LimitReader(&watched{Reader: reply.Body, watchdog: watchdog}, limit))
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	if got.broken = corrupt || errors.Is(err, gzip.ErrHeader) || errors.Is(err, gzip.ErrChecksum) || errors.Is(err, io.ErrUnexpectedEOF); got.broken || err == nil {
		return got, nil
	}
	return nil, errors.Join(context.Cause(ctx), err)
}

// watched puts the watchdog off for as long as a download moves at a useful pace.
type watched struct {
	io.Reader
	watchdog *time.Timer
	count    int // bytes since it was last put off
}

func (w *watched) Read(buffer []byte) (int, error) {
	n, err := w.Reader.Read(buffer)
	if w.count += n; w.count >= 4<<10 {
		w.count = 0
		w.watchdog.Reset(patience)
	}
	return n, err
}

func (f *fetcher) explain(err error) error {
	_, unknown := errors.AsType[*net.DNSError](err)
	_, distrusted := errors.AsType[*tls.CertificateVerificationError](err)
	switch {
	case err == nil:
		return nil
	case unknown:
		return diag.Say("publish.site-server-not-found", "address", f.address)
	case distrusted:
		return diag.Say("publish.site-certificate-invalid", "address", f.address)
	case errors.Is(err, errRedirect):
		return diag.Say("publish.redirect-loop", "address", f.address)
	}
	return diag.Say("publish.does-not-answer", "address", f.address)
}
