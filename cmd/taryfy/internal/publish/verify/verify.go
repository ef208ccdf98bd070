// Package verify fetches a public site as a reader would, and compares it with a build.
package verify

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"crypto/rand"
	"fmt"
	"html"
	"io"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
	"taryfy/wasm/civil"
)

// Verdict is how a public site differs from a build. Its lists are sorted.
type Verdict struct {
	Address        string
	Checked        int
	Stale, Missing []string    // the files' paths
	Faults         []diag.Text // the host's own, which publishing again may not mend

	Uploaded time.Time  // when the latest stale file reached the host, if it says
	BuiltOn  civil.Date // set if the site is what the same sources gave on that earlier day
}

// OK reports whether readers get the build, in working order.
func (v Verdict) OK() bool { return len(v.Stale)+len(v.Missing)+len(v.Faults) == 0 }

// Summary words the verdict in a sentence or two.
func (v Verdict) Summary() diag.Text {
	switch {
	case v.OK():
		return diag.Say("publish.site-current", "address", v.Address, "checked", v.Checked)
	case v.BuiltOn != 0:
		return diag.Say("publish.site-from-earlier-day",
			"address", v.Address, "built-on", v.BuiltOn)
	case len(v.Stale)+len(v.Missing) == 0:
		return diag.Say("publish.site-current-but-broken", "address", v.Address)
	case len(v.Stale)+len(v.Missing) == v.Checked && len(v.Stale) <= 1: // that one may be another site's home page
		return diag.Say("publish.site-not-there", "address", v.Address)
	}
	return diag.Say("publish.site-stale",
		"address", v.Address, "checked", v.Checked, "stale", len(v.Stale), "missing", len(v.Missing))
}

// connections is few enough for a shared host.
const connections = 4

// check is one comparison in progress.
type check struct {
	*fetcher
	errorPage []byte // what the host sends, as a success, for an address that it lacks

	mu      sync.Mutex
	verdict Verdict
	faults  map[faultKind][]finding
}

// Site fetches each of the files from the address, which ends with a slash. It
// returns an error if the host cannot be reached.
func Site(ctx context.Context, address string, files []site.File, progress func(done, total int)) (Verdict, error) {
	c := &check{fetcher: newFetcher(address), verdict: Verdict{Address: address}, faults: map[faultKind][]finding{}}
	defer c.close()
	nothing, err := c.get(ctx, "nie-ma-"+strings.ToLower(rand.Text()[:8])+"/index.html", 0)
	if err != nil {
		return Verdict{}, err
	}
	if nothing.status == http.StatusOK {
		c.errorPage = nothing.body
	}
	files = slices.DeleteFunc(slices.Clone(files), isForTheServer)
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(connections)
	for _, file := range files {
		group.Go(func() error {
			var want bytes.Buffer
			if err := file.Render(&want); err != nil {
				return fmt.Errorf("%s: %w", file.Path, err)
			}
			got, err := c.get(ctx, file.Path, want.Len())
			if err != nil {
				return err
			}
			c.mu.Lock()
			defer c.mu.Unlock()
			c.judge(file, want.Bytes(), got)
			c.verdict.Checked++
			progress(c.verdict.Checked, len(files))
			return nil
		})
		if ctx.Err() != nil {
			break
		}
	}
	if err := group.Wait(); err != nil {
		return Verdict{}, err
	}
	slices.Sort(c.verdict.Stale)
	slices.Sort(c.verdict.Missing)
	c.verdict.Faults = c.wordFaults()
	return c.verdict, nil
}

// isForTheServer knows the files that a host obeys or runs, and does not send.
func isForTheServer(file site.File) bool {
	name := strings.ToLower(path.Base(file.Path))
	return strings.HasPrefix(name, ".") || path.Ext(name) == ".php" ||
		slices.Contains([]string{"web.config", "cname", "_headers", "_redirects"}, name)
}

func (c *check) judge(file site.File, want []byte, got *response) {
	isPage := path.Ext(file.Path) == ".html"
	same := !got.broken && (bytes.Equal(got.body, want) ||
		file.Asset && path.Ext(file.Path) == ".gz" && bytes.Equal(unpack(got.body), unpack(want)))
	missing := true
	switch {
	case same && (got.status == http.StatusOK || file.Path == "404.html"):
		c.judgeHeaders(file, got)
		return
	case got.status == http.StatusNotFound, got.status == http.StatusGone:
		if file.Asset && path.Ext(file.Path) == ".gz" {
			c.note(noPackedFile, file.Path, "")
		}
	case got.status != http.StatusOK:
		c.note(refused, file.Path, strconv.Itoa(got.status))
	case c.errorPage != nil && bytes.Equal(got.body, c.errorPage) && file.Path != "index.html", !isPage && isHTML(got.body) && !isHTML(want):
		c.note(errorPageAsSuccess, file.Path, "")
	default:
		missing = false
		if modified, err := http.ParseTime(got.header.Get("Last-Modified")); err == nil && modified.After(c.verdict.Uploaded) {
			c.verdict.Uploaded = modified
		}
		if isPage {
			c.judgeHeaders(file, got)
		} else if file.Asset || got.broken { // an asset's name vouches for its content, so it cannot be merely old
			c.note(mangled, file.Path, "")
		}
	}
	if missing {
		c.verdict.Missing = append(c.verdict.Missing, file.Path)
	} else {
		c.verdict.Stale = append(c.verdict.Stale, file.Path)
	}
}

func isHTML(content []byte) bool {
	return strings.HasPrefix(http.DetectContentType(bytes.TrimPrefix(content, []byte("\ufeff"))), "text/html")
}

// unpack does as the pages do, since a host may unpack a file or pack it again.
func unpack(content []byte) []byte {
	const mostLayers = 3
	for range mostLayers {
		packed, err := gzip.NewReader(bytes.NewReader(content))
		if err != nil {
			break
		}
		if content, err = io.ReadAll(io.LimitReader(packed, largestUnpacked)); err != nil {
			return nil
		}
	}
	return content
}

// NamesItself reports whether the home page at an address was built for that address.
func NamesItself(ctx context.Context, address string) bool {
	f := newFetcher(address)
	defer f.close()
	home, err := f.get(ctx, "index.html", 0)
	if err != nil {
		return false
	}
	_, rest, _ := strings.Cut(string(home.body), `<link rel="canonical" href="`)
	canonical, _, _ := strings.Cut(rest, `"`)
	return canonical != "" && strings.HasPrefix(unescape(html.UnescapeString(canonical)), unescape(address))
}

func unescape(address string) string {
	plain, _ := url.PathUnescape(address)
	return cmp.Or(plain, address)
}
