package terminal

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
)

const (
	quietStart = 500 * time.Millisecond // a short job shows nothing
	redrawn    = 100 * time.Millisecond
)

// Progress is one line that says what a long job is doing.
type Progress struct {
	mu          sync.Mutex
	out         io.Writer
	columns     int
	stage       string
	done, total int
	drawn       int // the width of what is on the screen
}

// ShowProgress keeps a line up to date until stop is called, if out is a terminal.
func ShowProgress(out io.Writer) (progress *Progress, stop func()) {
	columns, isTerminal := columnsOf(out)
	p := &Progress{out: out, columns: columns}
	if !isTerminal {
		return p, func() {}
	}
	stopped := make(chan struct{})
	go func() {
		for wait := quietStart; ; wait = redrawn {
			select {
			case <-stopped:
				return
			case <-time.After(wait):
				p.draw()
			}
		}
	}()
	return p, func() {
		p.Clear()
		close(stopped)
	}
}

// Stage names the next step, and returns the function that counts its work.
func (p *Progress) Stage(name string) func(done, total int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.stage, p.done, p.total = name, 0, 0
	return func(done, total int) {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.done, p.total = done, total
	}
}

// Clear takes the line away until the next stage, so that other text can be printed.
func (p *Progress) Clear() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.drawn > 0 {
		fmt.Fprint(p.out, "\r"+strings.Repeat(" ", p.drawn)+"\r")
	}
	p.stage, p.drawn = "", 0
}

func (p *Progress) draw() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.stage == "" {
		return
	}
	line := p.stage + "..."
	if p.total > 0 {
		line = fmt.Sprintf("%s: %d/%d", p.stage, p.done, p.total)
	}
	// A line that reached the window's edge would wrap, out of the reach of "\r".
	p.drawn = min(max(p.drawn, width(line)), p.columns-1)
	fmt.Fprintf(p.out, "\r%-*.*s", p.drawn, p.drawn, line)
}
