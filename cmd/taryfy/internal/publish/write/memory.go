package write

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"
)

// memory is this computer's note of what it has put on one host. It stands in for a
// lost or stale manifest, and spares fetching files that nobody has touched. It is
// only a help: a run that cannot read or save it is as right, but slower and warier.
type memory struct {
	file  string
	clock time.Time // the host's, from before the files were last looked at
	mu    sync.Mutex
	notes map[string]note
}

// note is about one path.
type note struct {
	Role role     `json:"role,omitempty"`
	Sums []string `json:"sums,omitempty"` // of the last few contents written there, latest first

	// A file of this time had this checksum.
	SeenTime int64  `json:"seen_time,omitempty"`
	SeenSum  string `json:"seen_sum,omitempty"`
}

const sumsRemembered = 10

func loadMemory(file string) *memory {
	m := &memory{file: file}
	if text, err := os.ReadFile(file); err != nil || json.Unmarshal(text, &m.notes) != nil || m.notes == nil {
		m.notes = map[string]note{}
	}
	return m
}

func (m *memory) claims() (claims manifest) {
	for name, n := range m.notes {
		for _, sum := range n.Sums {
			if e := (entry{n.Role, sum, name}); e.valid() {
				claims = append(claims, e)
			}
		}
	}
	return claims
}

// readClock is for servers alone: a file of this computer is simply read again.
func (p *plan) readClock() (err error) {
	if p.host.Remote() && !p.DryRun {
		p.memory.clock, err = p.stage.lastChange()
	}
	return err
}

func (m *memory) recall(name string, info *facts) (sum string, known bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	n := m.notes[name]
	return n.SeenSum, n.SeenSum != "" && n.SeenTime == info.modified && sizeOf(n.SeenSum) == info.size
}

// see notes a file's content. A server tells the time to the second or the minute, so a
// file as recent as the clock could change again and keep its time: that one is forgotten.
func (m *memory) see(name, sum string, info *facts) {
	m.mu.Lock()
	defer m.mu.Unlock()
	n := m.notes[name]
	if n.SeenTime, n.SeenSum = 0, ""; info.modified > 0 && info.modified < m.clock.Unix() {
		n.SeenTime, n.SeenSum = info.modified, sum
	}
	m.notes[name] = n
}

// save adds the entries to the notes, and stores those in one step.
func (m *memory) save(entries manifest) {
	if m.file == "" {
		return
	}
	for _, e := range entries {
		n := m.notes[e.path]
		earlier := slices.DeleteFunc(n.Sums, func(sum string) bool { return sum == e.sum })
		n.Role, n.Sums = e.role, append([]string{e.sum}, earlier[:min(len(earlier), sumsRemembered-1)]...)
		if n.SeenSum != e.sum {
			n.SeenTime, n.SeenSum = 0, ""
		}
		m.notes[e.path] = n
	}
	text, err := json.Marshal(m.notes)
	if errors.Join(err, os.MkdirAll(filepath.Dir(m.file), 0o700)) == nil && os.WriteFile(m.file+".new", text, 0o600) == nil {
		_ = os.Rename(m.file+".new", m.file)
	}
}
