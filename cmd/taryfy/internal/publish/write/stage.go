package write

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/host"
)

const stageFolder = host.StateFolder + "/stage"

// stage is the private folder in which files wait for their turn.
//
// Every change to the site is a rename into or out of it. On a server, where a lock
// would outlive a cut connection, a run takes over the stage that it finds by
// renaming it. If that stage's run is still alive, it can then change nothing more.
type stage struct {
	host     host.Host
	path     string
	run      string           // tells this run's temporary names from an earlier one's
	names    int              // how many newName has given out
	leftover map[string]int64 // the sizes of the files that a cut upload left
}

func openStage(ctx context.Context, h host.Host) (*stage, error) {
	if err := h.Begin(ctx); err != nil {
		return nil, err
	}
	s := &stage{host: h, path: stageFolder, leftover: map[string]int64{}}
	if h.Remote() {
		s.run = strings.ToLower(rand.Text()[:10]) + "-"
		s.path += "-" + s.run[:10]
	}
	return s, host.CannotWrite(h.Show(stageFolder), s.takeOver())
}

func (s *stage) takeOver() error {
	others, err := s.others()
	if err != nil {
		return err
	}
	if s.host.Remote() && len(others) > 0 {
		err = s.resume(others[0])
	} else if err = s.removeAll(others...); err == nil {
		err = s.host.Mkdir(s.path, 0o700)
	}
	if err != nil || !s.host.Remote() {
		return err
	}
	// Of two runs that began at one moment, at least one now sees the other.
	if others, err = s.others(); err != nil {
		return err
	}
	return s.removeAll(others...)
}

func (s *stage) others() (paths []string, err error) {
	entries, err := s.host.List(host.StateFolder)
	for _, entry := range entries {
		name := host.StateFolder + "/" + entry.Name()
		if strings.HasPrefix(name, stageFolder) && (name != s.path || !s.host.Remote()) {
			paths = append(paths, name)
		}
	}
	return paths, err
}

func (s *stage) resume(earlier string) error {
	if err := s.host.Rename(earlier, s.path); err != nil {
		return err
	}
	entries, err := s.host.List(s.path)
	for _, entry := range entries {
		s.leftover[s.path+"/"+entry.Name()] = entry.Size()
	}
	return err
}

// newName returns an unused path in the stage.
func (s *stage) newName() string {
	s.names++
	return s.path + "/" + s.run + strconv.Itoa(s.names)
}

// nameFor is the same in each run, so that the next one can use what this one sent.
func (s *stage) nameFor(path, sum string) string {
	digest := sha256.Sum256([]byte(sum + path))
	return fmt.Sprintf("%s/%x", s.path, digest[:12])
}

// lastChange reads the host's clock.
func (s *stage) lastChange() (time.Time, error) {
	info, err := s.host.Stat(s.path)
	if err != nil {
		return time.Time{}, host.CannotRead(s.host.Show(s.path), err)
	}
	return info.ModTime(), nil
}

// close clears the stage, unless the run was cut off and the next can go on from
// there. What it fails to clear, the next run will. It returns the run's outcome.
func (s *stage) close(ctx context.Context, outcome error) error {
	if _, lost := errors.AsType[*host.LostError](outcome); lost || ctx.Err() != nil && s.host.Remote() {
		return outcome
	}
	if outcome != nil && s.host.Remote() {
		entries, err := s.host.List(host.StateFolder)
		if err == nil && !slices.ContainsFunc(entries, func(e fs.FileInfo) bool { return e.Name() == path.Base(s.path) }) {
			return diag.Say("publish.taken-over")
		}
	}
	if err := s.removeAll(s.path); outcome == nil {
		if lost, is := errors.AsType[*host.LostError](err); is {
			return lost
		}
	}
	return outcome
}

// removeAll removes files, and folders with all that they hold.
func (s *stage) removeAll(names ...string) error {
	for _, name := range names {
		if err := s.removeTree(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

func (s *stage) removeTree(name string) error {
	if quick, can := s.host.(interface{ RemoveAll(name string) error }); can {
		return quick.RemoveAll(name)
	}
	entries, err := s.host.List(name)
	for _, entry := range entries {
		if child := name + "/" + entry.Name(); err == nil && entry.IsDir() {
			err = s.removeTree(child)
		} else if err == nil {
			err = s.host.Remove(child)
		}
	}
	if err != nil {
		return err
	}
	return s.host.Rmdir(name)
}
