package preview

import (
	"bytes"
	"cmp"
	"mime"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
)

const htmlType = "text/html; charset=utf-8"

// contentTypes comes before the system's table, which on Windows is whatever
// installed programs made of it.
var contentTypes = map[string]string{
	".atom":        "application/atom+xml",
	".css":         "text/css; charset=utf-8",
	".csv":         "text/csv; charset=utf-8",
	".gz":          "application/gzip",
	".htm":         htmlType,
	".html":        htmlType,
	".ics":         "text/calendar; charset=utf-8",
	".js":          "text/javascript; charset=utf-8",
	".json":        "application/json",
	".svg":         "image/svg+xml",
	".wasm":        "application/wasm",
	".webmanifest": "application/manifest+json",
	".xml":         "application/xml",
}

// ContentType returns the media type of one of a site's files.
func ContentType(name string) string {
	extension := strings.ToLower(path.Ext(name))
	return cmp.Or(contentTypes[extension], mime.TypeByExtension(extension), "application/octet-stream")
}

func newHandler(s *served) (http.Handler, error) {
	script, err := reloadScript()
	if err != nil {
		return nil, err
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /", s.serveFile)
	mux.Handle("GET /.taryfy/version", s.versionSocket())
	for name, content := range map[string][]byte{"reload.js": script, "overlay.css": overlayStyle} {
		mux.HandleFunc("GET /.taryfy/"+name, func(w http.ResponseWriter, r *http.Request) { send(w, r, name, content) })
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		if !isLoopback(r.Host) {
			refusal := diag.Say("publish.open-preview-on-loopback")
			http.Error(w, refusal.In(s.lang), http.StatusForbidden)
			return
		}
		mux.ServeHTTP(w, r)
	}), nil
}

// isLoopback keeps drafts from a web site that points its own name at 127.0.0.1.
// Any port will do, since the author may have forwarded one.
func isLoopback(host string) bool {
	name := strings.ToLower((&url.URL{Host: host}).Hostname())
	return slices.Contains([]string{"127.0.0.1", "localhost", "::1"}, name)
}

func (s *served) serveFile(w http.ResponseWriter, r *http.Request) {
	now := s.current.Load()
	name := strings.TrimPrefix(r.URL.Path, "/")
	if strings.HasSuffix(r.URL.Path, "/") {
		name += "index.html"
	}
	if file, found := now.files[name]; found {
		s.render(w, r, now, file, http.StatusOK)
	} else if _, found := now.files[name+"/index.html"]; found {
		// Temporary, since a browser would remember a permanent one for the next site on this port.
		folder := url.URL{Path: "/" + name + "/", RawQuery: r.URL.RawQuery}
		http.Redirect(w, r, folder.String(), http.StatusFound)
	} else if file, found := now.files["404.html"]; found {
		s.render(w, r, now, file, http.StatusNotFound)
	} else if now.files == nil {
		s.sendPage(w, http.StatusInternalServerError, blankPage(s.lang, ""), now)
	} else {
		s.sendPage(w, http.StatusNotFound, blankPage(s.lang, diag.Say("publish.no-such-page").In(s.lang)), now)
	}
}

func (s *served) render(w http.ResponseWriter, r *http.Request, now *snapshot, file site.File, status int) {
	var content bytes.Buffer
	switch err := file.Render(&content); {
	case err != nil:
		problem := diag.List{diag.From(file.Path, err)}
		s.logError(problem)
		failed := &snapshot{version: now.version, errors: slices.Concat(problem, now.errors)}
		s.sendPage(w, http.StatusInternalServerError, blankPage(s.lang, ""), failed)
	case ContentType(file.Path) == htmlType:
		s.sendPage(w, status, content.Bytes(), now)
	default:
		send(w, r, file.Path, content.Bytes())
	}
}

func (s *served) sendPage(w http.ResponseWriter, status int, page []byte, now *snapshot) {
	page, err := withOverlay(page, now, s.lang)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", htmlType)
	w.WriteHeader(status)
	_, _ = w.Write(page) // fails only if the browser has left
}

func send(w http.ResponseWriter, r *http.Request, name string, content []byte) {
	w.Header().Set("Content-Type", ContentType(name))
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
}
