package assets

import (
	"bytes"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"

	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

// A byte order mark is the one sign of an encoding that a browser trusts over the
// host's header, so it goes before any text that is not plain ASCII.
const byteOrderMark = "\ufeff"

// maxMarkedSize limits a text that is read whole to be marked. A larger one is just copied.
const maxMarkedSize = 16 << 20

var (
	textExtensions = []string{".css", ".js", ".mjs", ".txt", ".md", ".csv", ".tsv", ".html", ".htm", ".svg", ".xml"}
	declared       = regexp.MustCompile(`(?i)(?:^@charset |<meta[^>]*charset=|^<\?xml[^>]*encoding=)["']?([\w-]+)`)
)

// isReadInBrowsers spares the files for crawlers and verifiers, which want their bytes exact.
func isReadInBrowsers(name string) bool {
	return slices.Contains(textExtensions, strings.ToLower(path.Ext(name))) && name != "robots.txt" && name != "ads.txt" && !strings.HasPrefix(name, ".well-known/")
}

// copyText is Copy for a file that may have Polish letters.
func copyText(from, to string) site.File {
	return site.File{Path: to, Render: func(out io.Writer) error {
		content, err := textfile.ReadBytes(from, maxMarkedSize)
		if err != nil {
			return Copy(from, to).Render(out)
		}
		_, err = out.Write(marked(content))
		return err
	}}
}

// marked returns a text in UTF-8 with its mark. What is ASCII, is marked already, or is in
// no known encoding stays as it is.
func marked(content []byte) []byte {
	const declaredWithin = 1024
	if !slices.ContainsFunc(content, func(b byte) bool { return b >= utf8.RuneSelf }) ||
		slices.ContainsFunc([]string{byteOrderMark, "\xff\xfe", "\xfe\xff"}, func(mark string) bool { return bytes.HasPrefix(content, []byte(mark)) }) {
		return content
	}
	text, _, err := textfile.DecodeExactly("", content)
	if match := declared.FindSubmatch(content[:min(len(content), declaredWithin)]); match != nil {
		if own, unknown := htmlindex.Get(string(match[1])); unknown == nil && own != unicode.UTF8 {
			if !utf8.Valid(content) {
				text, err = own.NewDecoder().String(string(content))
			}
			text = strings.Replace(text, string(match[0]), strings.TrimSuffix(string(match[0]), string(match[1]))+"utf-8", 1)
		}
	}
	if err != nil {
		return content
	}
	return []byte(byteOrderMark + text)
}
