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
		which := diag.Text{EN: first.path, PL: first.path}
		if len(found) > 1 {
			which = diag.Say("%s and %d more", "%s i inne (%d)", first.path, len(found)-1)
		}
		texts = append(texts, wordFault(kind, which, first.detail))
	}
	return texts
}

func wordFault(kind faultKind, which diag.Text, detail string) diag.Text {
	switch kind {
	case blockingPolicy:
		return diag.Say(
			"The server's Content-Security-Policy blocks what the pages and the estimator need. Ask its administrator to allow: %s",
			"Nagłówek Content-Security-Policy serwera blokuje to, czego potrzebują strony i kalkulator. Poproś administratora, aby zezwolił na: %s", detail)
	case mangled:
		return diag.Say(
			"The server sends a damaged file, which can stop the estimator: %v. Publish again; if that does not help, the server alters files as it sends them.",
			"Serwer wysyła uszkodzony plik, przez co kalkulator może nie działać: %v. Opublikuj ponownie; jeśli to nie pomoże, serwer zmienia pliki przy wysyłaniu.", which)
	case errorPageAsSuccess:
		return diag.Say(
			"The server sends an error page or another page, marked as a success (200), in place of a file: %v. If the file has been published, a rewrite rule or a firewall catches its address.",
			"Zamiast pliku serwer wysyła stronę błędu lub inną stronę, oznaczoną jako powodzenie (200): %v. Jeśli plik został opublikowany, jego adres przechwytuje reguła przepisywania albo zapora.", which)
	case refused:
		return diag.Say(
			"The server answers with the error %s for: %v. Ask its administrator to check the files' permissions and the server's rules.",
			"Serwer odpowiada błędem %s dla: %v. Poproś administratora o sprawdzenie uprawnień plików i reguł serwera.", detail, which)
	case noPackedFile:
		return diag.Say(
			"The estimator cannot start without: %v. If publishing again does not help, ask the server's administrator to let it send files that end in .gz.",
			"Kalkulator nie uruchomi się bez: %v. Jeśli ponowna publikacja nie pomoże, poproś administratora serwera, aby pozwolił wysyłać pliki z końcówką .gz.", which)
	case wrongType:
		return diag.Say(
			"The server gives the wrong Content-Type, %q, so browsers will not use: %v.",
			"Serwer podaje błędny Content-Type, %q, więc przeglądarki nie użyją: %v.", detail, which)
	}
	return diag.Say(
		"The server says that the pages are in %s, which garbles Polish letters. Ask its administrator to set UTF-8.",
		"Serwer podaje, że strony mają kodowanie %s, co psuje polskie litery. Poproś administratora o ustawienie UTF-8.", detail)
}
