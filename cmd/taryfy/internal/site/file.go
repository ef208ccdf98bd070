// Package site is what a finished site is, for the stages that make it and those
// that publish it. The packages below it turn the checked model into these files.
package site

import "io"

// Policy is the strictest Content-Security-Policy under which every page works.
const Policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; style-src 'self'; img-src 'self'; " +
	"base-uri 'none'; form-action 'none'"

// File is rendered only when it is written or requested, so that a site of any
// size is never held in memory.
type File struct {
	// Path is relative to the site's root, with forward slashes.
	Path string
	// Asset marks a file with a content-hashed name, which pages refer to.
	Asset bool
	// Render writes the content. It may run many times, and concurrently.
	Render func(out io.Writer) error
}

// Bytes returns a file whose content is already known.
func Bytes(path string, content []byte) File {
	return File{Path: path, Render: func(out io.Writer) error {
		_, err := out.Write(content)
		return err
	}}
}
