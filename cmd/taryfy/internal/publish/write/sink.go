package write

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"sync"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/host"
)

// bufferSize lets nearly every page go out in one write.
const bufferSize = 128 << 10

// stageAll renders the files and saves those that differ from the published ones.
func (p *plan) stageAll() error {
	var due []*item
	for i := range p.items {
		if it := &p.items[i]; it.changed || !p.examined {
			if due = append(due, it); p.host.Remote() {
				it.staged = p.stage.nameFor(it.Path, it.sum)
			}
		}
	}
	if err := p.dropLeftovers(due); err != nil {
		return err
	}
	var making sync.WaitGroup
	defer making.Wait()
	making.Go(func() { p.prepareFolders(due) })
	sinks := sync.Pool{New: func() any {
		return &sink{buffer: bufio.NewWriterSize(nil, bufferSize), scratch: make([]byte, bufferSize)}
	}}
	tick := p.counter(Staging, len(due))
	err := p.each(len(due), func(i int) error {
		if _, sent := p.stage.leftover[due[i].staged]; !sent {
			s := sinks.Get().(*sink)
			defer sinks.Put(s)
			if err := s.take(p, due[i]); err != nil {
				return err
			}
		}
		tick()
		return nil
	})
	if err != nil || !p.host.Remote() {
		return err
	}
	return p.each(len(due), func(i int) error {
		_, err := p.confirm(due[i].staged, due[i].Path, sizeOf(due[i].sum))
		return err
	})
}

// prepareFolders runs ahead of the files, as folders that are made in one go take half
// the time. A failure is reported for the first file that needs the folder.
func (p *plan) prepareFolders(due []*item) {
	for _, it := range due {
		if p.ctx.Err() != nil || it.parent.prepare() != nil {
			return
		}
	}
}

// dropLeftovers keeps, of what a cut upload left, only the whole files that are still due.
func (p *plan) dropLeftovers(due []*item) error {
	if len(p.stage.leftover) == 0 {
		return nil
	}
	sizes := make(map[string]int64, len(due))
	for _, it := range due {
		sizes[it.staged] = sizeOf(it.sum)
	}
	for name, size := range p.stage.leftover {
		if wanted, isDue := sizes[name]; isDue && wanted == size {
			continue
		}
		delete(p.stage.leftover, name)
		if p.host.Remove(name) != nil { // a displaced folder, or else the link is down
			if err := p.stage.removeAll(name); err != nil {
				return host.CannotWrite(p.host.Show(name), err)
			}
		}
	}
	return nil
}

// sink takes a file's content as it is rendered, and so never holds all of it. It
// only compares while the content is that of the published file; at the first
// difference it begins a staged file with what has matched so far.
type sink struct {
	buffer  *bufio.Writer
	scratch []byte

	summer
	plan      *plan
	item      *item
	published host.File
	staged    io.WriteCloser
	err       error // a fault of the host, not of the rendering
}

func (s *sink) take(p *plan, it *item) error {
	*s = sink{buffer: s.buffer, scratch: s.scratch, plan: p, item: it}
	if it.present != nil && !p.examined {
		s.published, _ = p.host.Open(it.Path) // an unreadable file counts as different
	}
	s.buffer.Reset(s)
	err := render(it, s.buffer)
	// The content may be empty, or a mere beginning of the published one.
	if err == nil && s.buffer.Flush() == nil && s.staged == nil && (s.published == nil || it.present.size != s.size) {
		s.diverge()
	}
	for _, file := range []io.Closer{s.published, s.staged} {
		if file != nil {
			s.fail(file.Close())
		}
	}
	if err = cmp.Or(s.err, err); err == nil && p.examined && it.sum != s.sum() {
		return diag.Say("publish.changed-while-sent", "path", it.Path)
	}
	it.sum = s.sum()
	return err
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
	return s.summer.Write(content)
}

func (s *sink) matches(content []byte) bool {
	for offset := s.size; s.published != nil && len(content) > 0; {
		part := s.scratch[:min(len(content), len(s.scratch))]
		if n, _ := s.published.ReadAt(part, offset); n < len(part) || !bytes.HasPrefix(content, part) {
			return false
		}
		content, offset = content[len(part):], offset+int64(len(part))
	}
	return len(content) == 0
}

func (s *sink) diverge() {
	p, it := s.plan, s.item
	if it.present != nil && !p.examined && len(p.claimed.at(it.Path)) == 0 {
		s.err = host.InTheWay(p.host.Show(it.Path))
		return
	}
	it.changed = true
	err := it.parent.prepare()
	if err == nil {
		s.staged, err = p.host.Create(it.staged)
	}
	if err == nil && s.size > 0 {
		_, err = io.CopyN(s.staged, io.NewSectionReader(s.published, 0, s.size), s.size)
	}
	s.fail(err)
}

func (s *sink) fail(err error) {
	if err != nil && s.err == nil {
		s.err = host.CannotWrite(s.plan.host.Show(s.item.Path), err)
	}
}
