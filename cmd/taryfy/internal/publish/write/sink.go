package write

import (
	"bytes"
	"errors"
	"hash/crc32"
	"io"
	"os"
)

// sink takes a file's content as it is rendered, and so never holds all of it. It
// only compares while the content is that of the published file; at the first
// difference it begins a staged file with what has matched so far.
type sink struct {
	plan              *plan
	item              *item
	published, staged *os.File
	scratch           []byte
	size              int64
	crc               uint32
	err               error // a fault of the output, not of the rendering
}

func (p *plan) newSink(it *item, scratch []byte) *sink {
	s := &sink{plan: p, item: it, scratch: scratch}
	if it.present != nil {
		s.published, _ = p.out.open(it.Path, os.O_RDONLY) // an unreadable file counts as different
	}
	return s
}

func (s *sink) Write(content []byte) (int, error) {
	if s.err == nil && s.staged == nil && !s.matches(content) {
		s.diverge()
	}
	if s.err == nil && s.staged != nil {
		_, err := s.staged.Write(content)
		s.fail(err)
	}
	if s.err != nil {
		return 0, s.err
	}
	s.size, s.crc = s.size+int64(len(content)), crc32.Update(s.crc, crc32.IEEETable, content)
	return len(content), nil
}

func (s *sink) matches(content []byte) bool {
	for s.published != nil && len(content) > 0 {
		part := s.scratch[:min(len(content), len(s.scratch))]
		if _, err := io.ReadFull(s.published, part); err != nil || !bytes.HasPrefix(content, part) {
			return false
		}
		content = content[len(part):]
	}
	return len(content) == 0
}

func (s *sink) diverge() {
	p, it := s.plan, s.item
	if it.present != nil && len(p.previous.at(it.Path)) == 0 {
		s.err = inTheWay(p.out.abs(it.Path))
		return
	}
	it.changed = true
	err := it.parent.prepare()
	if err == nil {
		s.staged, err = p.out.openNew(it.staged)
	}
	if err == nil && s.size > 0 {
		_, err = io.CopyN(s.staged, io.NewSectionReader(s.published, 0, s.size), s.size)
	}
	s.fail(err)
}

func (s *sink) fail(err error) {
	if err != nil && s.err == nil {
		s.err = cannotWrite(s.plan.out.abs(s.item.Path), err)
	}
}

// finish deals with a content that is empty, or a mere beginning of the published one.
func (s *sink) finish() {
	if s.err == nil && s.staged == nil && (s.published == nil || s.item.present.Size() != s.size) {
		s.diverge()
	}
	s.item.sum = formatChecksum(s.crc, s.size)
}

func (s *sink) close() error {
	for _, file := range []*os.File{s.published, s.staged} {
		if err := file.Close(); !errors.Is(err, os.ErrInvalid) { // that of a nil file
			s.fail(err)
		}
	}
	return s.err
}
