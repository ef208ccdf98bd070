// Package artifact is a file of the finished site: what the render stage hands
// to the write and preview stages.
package artifact

import "io"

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
