package host

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gofrs/flock"

	"taryfy/cmd/taryfy/internal/diag"
)

// protocol is what SFTP and FTPS each provide. Paths are the server's absolute ones.
// An error is a *LostError, or else the server's refusal.
type protocol interface {
	home() (string, error)
	isFolder(path string) (bool, error) // follows links
	stat(path string) (fs.FileInfo, error)
	list(path string) ([]fs.FileInfo, error)
	open(path string) (File, error)
	create(path string) (io.WriteCloser, error)
	mkdir(path string, mode fs.FileMode) error
	rename(from, to string) error
	// renameOver fails on a server that will not replace a file.
	renameOver(from, to string) error
	// renamePair sends two renames in one packet, so that a cut falls before both or after.
	renamePair(first, second [2]string) [2]error
	remove(path string) error
	rmdir(path string) error
	workers() int
	close()
}

// server is a folder on a server.
type server struct {
	protocol
	target  Target
	root    string
	missing bool // the root is yet to be made
	lock    *flock.Flock
}

func openServer(ctx context.Context, target Target, access *Access, dial func(*link, *Access) (protocol, error)) (Host, error) {
	connected, err := dial(&link{ctx: ctx, target: target}, access)
	if err != nil {
		return nil, err
	}
	access.loggedIn(target)
	s := &server{protocol: connected, target: target}
	if err := s.findRoot(access.Yes || access.create); err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// findRoot takes the target's path as absolute or else, as hosting panels show it,
// as lying in the account's own folder.
func (s *server) findRoot(mayCreate bool) error {
	home, err := s.home()
	if err != nil {
		return CannotRead(s.target.String(), err)
	}
	candidates := []string{path.Join("/", s.target.Path), path.Join(home, s.target.Path)}
	if rest, inHome := strings.CutPrefix(s.target.Path+"/", "/~/"); inHome || candidates[0] == "/" {
		candidates = []string{path.Join(home, rest)}
	}
	for _, s.root = range candidates {
		if found, err := s.isFolder(s.root); found || err != nil {
			return err
		}
	}
	for _, s.root = range slices.Backward(candidates) {
		if s.missing, err = s.isFolder(path.Dir(s.root)); err != nil || s.missing && mayCreate {
			return err
		} else if s.missing {
			return &Question{Kind: CreateFolder, Problem: s.noFolder(s.root, path.Dir(s.root)), Text: diag.Say("publish.ask-create-folder", "root", s.root)}
		}
	}
	return s.noFolder(s.target.Path, home)
}

// noFolder names the folders that there are, for a user who has no other way to look.
func (s *server) noFolder(wanted, near string) diag.Text {
	var names []string
	entries, _ := s.list(near)
	for _, entry := range entries {
		if !entry.Mode().IsRegular() && !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, entry.Name())
		}
	}
	problem := diag.Say("publish.no-folder", "wanted", wanted, "host", s.target.Host)
	if slices.Sort(names); names == nil {
		return problem
	}
	return diag.Say("publish.folders-nearby", "problem", problem, "near", near, "names", Few(names))
}

// Begin waits for this computer's other uploads to the target. A lock on the server
// would outlive a cut connection, so package write keeps other computers out.
func (s *server) Begin(ctx context.Context) error {
	if memory := s.target.MemoryFile(); memory != "" && os.MkdirAll(filepath.Dir(memory), 0o700) == nil {
		s.lock = flock.New(memory + ".lock")
		if err := takeTurn(ctx, s.lock); ctx.Err() != nil {
			return err
		}
	}
	if s.missing {
		if err := s.mkdir(s.root, FolderMode); err != nil {
			return CannotWrite(s.root, err)
		}
	}
	info, err := s.Stat(StateFolder)
	if errors.Is(err, fs.ErrNotExist) {
		err = s.Mkdir(StateFolder, FolderMode)
	} else if err == nil && !info.IsDir() {
		return InTheWay(s.Show(StateFolder))
	}
	return CannotWrite(s.Show(StateFolder), err)
}

func (s *server) Close() {
	s.close()
	if s.lock != nil {
		_ = s.lock.Unlock()
	}
}

func (s *server) Finish() error           { return nil }
func (s *server) Remote() bool            { return true }
func (s *server) Workers() int            { return s.workers() }
func (s *server) Show(name string) string { return path.Join(s.root, name) }

func (s *server) Stat(name string) (fs.FileInfo, error)      { return s.stat(s.Show(name)) }
func (s *server) List(name string) ([]fs.FileInfo, error)    { return s.list(s.Show(name)) }
func (s *server) Open(name string) (File, error)             { return s.open(s.Show(name)) }
func (s *server) Create(name string) (io.WriteCloser, error) { return s.create(s.Show(name)) }
func (s *server) Mkdir(name string, mode fs.FileMode) error  { return s.mkdir(s.Show(name), mode) }
func (s *server) Rename(from, to string) error               { return s.rename(s.Show(from), s.Show(to)) }
func (s *server) Remove(name string) error                   { return s.remove(s.Show(name)) }
func (s *server) Rmdir(name string) error                    { return s.rmdir(s.Show(name)) }

func (s *server) Replace(from, to, spare string) (undo func() error, err error) {
	from, to, spare = s.Show(from), s.Show(to), s.Show(spare)
	err = s.renameOver(from, to)
	if _, lost := errors.AsType[*LostError](err); lost || err == nil {
		return nil, err
	}
	failures := s.renamePair([2]string{to, spare}, [2]string{from, to})
	if failures[0] == nil && failures[1] != nil {
		_ = s.rename(spare, to) // if this fails too, the next run finds the file missing and sends it
	}
	return nil, failures[1]
}

func noRoom() error {
	return diag.Say("publish.server-full")
}
