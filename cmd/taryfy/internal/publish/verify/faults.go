package verify

import (
	"bytes"
	"cmp"
	"maps"
	"mime"
	"path"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
)

// faultKind is a way in which a host spoils a site, gravest first.
type faultKind int

const (
	blockingPolicy faultKind = iota
	mangled
	errorPageAsSuccess
	refused
	noPackedFile
	wrongType
	wrongCharset
)

// finding is one file with a fault.
type finding struct{ path, detail string }

func (c *check) note(kind faultKind, path, detail string) {
	c.faults[kind] = append(c.faults[kind], finding{path, detail})
}

// judgeHeaders looks for what would make a browser refuse or misread a sound file.
func (c *check) judgeHeaders(file site.File, got *response) {
	header := got.header
	label, parameters, _ := mime.ParseMediaType(header.Get("Content-Type"))
	strict := strings.EqualFold(header.Get("X-Content-Type-Options"), "nosniff")
	mislabelled := false
	switch path.Ext(file.Path) {
	case ".html":
		mislabelled = label != "" && label != "text/html"
		charset, marked := strings.ToLower(parameters["charset"]), bytes.HasPrefix(got.body, []byte("\ufeff")) // the mark outranks the header
		if !marked && charset != "" && charset != "utf-8" && charset != "utf8" {
			c.note(wrongCharset, file.Path, charset)
		}
		if needs := blocked(header.Values("Content-Security-Policy"), c.address); needs != nil {
			c.note(blockingPolicy, file.Path, strings.Join(needs, "; "))
		}
	case ".css":
		mislabelled = file.Asset && label != "text/css" && (label != "" || strict)
	case ".js":
		mislabelled = strict && !strings.HasSuffix(label, "javascript") && !strings.HasSuffix(label, "ecmascript")
	}
	if mislabelled {
		c.note(wrongType, file.Path, label)
	}
}

// wordFaults names each kind of fault once, by its first file.
func (c *check) wordFaults() (texts []diag.Text) {
	for _, kind := range slices.Sorted(maps.Keys(c.faults)) {
		found := c.faults[kind]
		// A site that is simply old or absent lacks other assets too.
		if kind == noPackedFile && (len(c.verdict.Missing) > len(found) || len(c.verdict.Stale) > 0) {
			continue
		}
		first := slices.MinFunc(found, func(a, b finding) int {
			isEngine := func(f finding) int { return strings.Count(f.path, "assets/engine-") }
			return cmp.Or(isEngine(b)-isEngine(a), len(a.path)-len(b.path), cmp.Compare(a.path, b.path))
		})
		which := diag.Verbatim(first.path)
		if len(found) > 1 {
			which = diag.Say("publish.and-more", "path", first.path, "count", len(found)-1)
		}
		texts = append(texts, wordFault(kind, which, first.detail))
	}
	return texts
}

func wordFault(kind faultKind, which diag.Text, detail string) diag.Text {
	switch kind {
	case blockingPolicy:
		return diag.Say("publish.policy-blocks", "detail", detail)
	case mangled:
		return diag.Say("publish.served-damaged", "which", which)
	case errorPageAsSuccess:
		return diag.Say("publish.served-error-page", "which", which)
	case refused:
		return diag.Say("publish.served-error", "detail", detail, "which", which)
	case noPackedFile:
		return diag.Say("publish.engine-not-served", "which", which)
	case wrongType:
		return diag.Say("publish.wrong-content-type", "detail", detail, "which", which)
	}
	return diag.Say("publish.wrong-charset", "detail", detail)
}
