// Package assets makes the files that pages load: the engine, the bundled scripts
// and styles, and the static files that are copied as they are.
package assets

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"strings"
	"sync"

	"github.com/klauspost/compress/gzip"

	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/wasm"
)

// Set is a site's assets.
type Set struct {
	Files []site.File
	// Paths holds each hashed file's path by its plain name, such as "style.css".
	Paths      map[string]string
	EngineSize int

	adding sync.Mutex
}

// Build makes the assets of the site at source.
func Build(source string, engine wasm.Build) (*Set, error) {
	set := &Set{Paths: map[string]string{}, EngineSize: len(engine.Gzip)}
	folder := theme.Static(source)
	set.Add("engine.wasm.gz", engine.Gzip)
	if err := set.bundle(folder, engine.ExecJS); err != nil {
		return nil, err
	}
	return set, set.copyStatic(folder)
}

// Add publishes content under a name with its hash in it, so that no cache can
// pair an old file with a new page.
func (s *Set) Add(name string, content []byte) {
	sum := sha256.Sum256(content)
	stem, extension, _ := strings.Cut(name, ".")
	file := site.Bytes("assets/"+stem+"-"+hex.EncodeToString(sum[:6])+"."+extension, content)
	file.Asset = true
	s.adding.Lock()
	defer s.adding.Unlock()
	s.Files, s.Paths[name] = append(s.Files, file), file.Path
}

// AddPacked is Add for text that is shipped gzipped, as many hosts compress nothing.
func (s *Set) AddPacked(name, text string) {
	const level = 7 // within 3% of the standard library's size, in half its time
	var packed bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, level) // only a bad level or a bad writer can fail
	_, _ = io.WriteString(packer, text)
	_ = packer.Close()
	s.Add(name, packed.Bytes())
}
