package editor

import (
	"cmp"
	"errors"
	"io/fs"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/launch"
	"taryfy/cmd/taryfy/internal/editor/pages"
	"taryfy/cmd/taryfy/internal/editor/store"
)

// maxFormBytes holds a file of the largest size with every byte escaped.
const maxFormBytes = 8 << 20

const policy = "default-src 'self'; base-uri 'none'; object-src 'none'; frame-ancestors 'none'"

// visit is one request.
type visit struct {
	*http.Request
	*pages.Language
	w http.ResponseWriter
	s *server
	// action is the value of the button that was pressed, "check" while a person
	// types, and empty for a GET. What followed a colon in it is subject.
	action, subject string
	restored        bool // the form shows what was typed earlier and not saved
}

func (s *server) handle(page func(*visit) error) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		v := &visit{Request: r, Language: s.language(), w: w, s: s}
		err := v.parse()
		if err == nil {
			err = page(v)
		}
		if err != nil {
			v.fail(err)
		}
	})
}

// parse reads a form that has been sent. Files are left for their handler.
func (v *visit) parse() error {
	if v.Method != http.MethodPost || strings.HasPrefix(v.Header.Get("Content-Type"), "multipart/") {
		return nil
	}
	v.Body = http.MaxBytesReader(v.w, v.Body, maxFormBytes)
	if err := v.ParseForm(); err != nil {
		return refusal{http.StatusBadRequest, diag.Say("editor.bad-form")}
	}
	v.action, v.subject, _ = strings.Cut(v.PostForm.Get("do"), ":")
	return nil
}

// number returns a whole number from the address, or -1.
func (v *visit) number(name string) int {
	n, err := strconv.Atoi(v.PathValue(name))
	if err != nil {
		return -1
	}
	return n
}

// byScript reports whether the page's script sent the form, and will show the answer.
func (v *visit) byScript() bool { return v.Header.Get("X-Editor") != "" }

// show answers with a template.
func (v *visit) show(name string, data any) error { return v.showWith(http.StatusOK, name, data) }

func (v *visit) showWith(status int, name string, data any) error {
	query := v.URL.Query()
	frame := pages.Frame{Data: data, Folder: v.s.site.Dir, Site: launch.Key(v.s.site.Dir), Here: v.here(), Restored: v.restored}
	if v.Method == http.MethodGet {
		frame.Done, frame.Undo = v.Optional("done."+query.Get("gotowe")), query.Get("cofnij")
	}
	page, err := v.Render(name, frame)
	if err != nil {
		return err
	}
	v.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	v.w.WriteHeader(status)
	_, _ = v.w.Write(page) // fails only if the browser has left
	return nil
}

// here is the page's address under the editor's root.
func (v *visit) here() string { return strings.TrimPrefix(v.URL.EscapedPath(), "/") }

// cameFrom is the editor's page that led here, for a Back button.
func (v *visit) cameFrom(otherwise string) string {
	_, referrer, _ := strings.Cut(v.Referer(), v.s.guard.Root)
	referrer, _, _ = strings.Cut(referrer, "?gotowe=")
	return cmp.Or(v.URL.Query().Get("wroc"), referrer, otherwise)
}

// goTo sends the browser to an address under the editor's root.
func (v *visit) goTo(address string) error { return v.leaveFor(v.s.guard.Root + address) }

func (v *visit) leaveFor(address string) error {
	v.w.Header().Set("Location", address)
	if v.byScript() {
		v.w.WriteHeader(http.StatusNoContent)
	} else {
		v.w.WriteHeader(http.StatusSeeOther)
	}
	return nil
}

// done goes to a page that says what has been done and offers to undo it.
func (v *visit) done(address, what, undo string) error {
	return v.goTo(address + "?" + url.Values{"gotowe": {what}, "cofnij": {undo}}.Encode())
}

// refusal is an error that is the request's fault.
type refusal struct {
	status int
	diag.Text
}

func (v *visit) fail(err error) {
	status, message := http.StatusInternalServerError, messageOf(err)
	switch refused, is := errors.AsType[refusal](err); {
	case is:
		status, message = refused.status, refused.Text
	case errors.Is(err, store.ErrChanged):
		status, message = http.StatusConflict, diag.Say("editor.file-changed")
	case errors.Is(err, fs.ErrNotExist):
		status, message = http.StatusNotFound, diag.Say("editor.no-such-page")
	case diag.Placed(err) != nil:
		status = http.StatusUnprocessableEntity
	}
	if v.byScript() || v.showWith(status, "failure", message) != nil {
		http.Error(v.w, v.Sentence(message), status)
	}
}

// messageOf words an error, which may be nil. One in a file says where.
func messageOf(err error) diag.Text {
	if placed := diag.Placed(err); len(placed) > 0 && placed[0].Line > 0 {
		return diag.Say("editor.at-file-and-line", "file", placed[0].File, "line", placed[0].Line, "message", placed[0].Message)
	} else if len(placed) > 0 {
		return placed[0].Message
	} else if err != nil {
		return diag.TextOf(err)
	}
	return diag.Text{}
}

func notFound(*visit) error { return fs.ErrNotExist }

// stranger must tell nothing of the site, nor its secret address.
func (s *server) stranger(w http.ResponseWriter, _ *http.Request) {
	http.Error(w, s.language().Say("stranger"), http.StatusUnauthorized)
}
