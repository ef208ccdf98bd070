package host

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"sync"
	"time"

	"github.com/pkg/sftp"
	"golang.org/x/crypto/ssh"

	"taryfy/cmd/taryfy/internal/diag"
)

// sftpSession speaks SFTP over one SSH connection.
type sftpSession struct {
	link     *link
	ssh      *ssh.Client
	client   *sftp.Client
	requests *gate
	pairing  sync.Mutex // keeps the heartbeat out of a pair of renames
}

func dialSFTP(l *link, access *Access) (protocol, error) {
	connection, err := dialSSH(l, access)
	if err != nil {
		return nil, err
	}
	s := &sftpSession{link: l, ssh: connection}
	if err := s.start(); err != nil {
		defer s.close()
		if _, _, err := connection.SendRequest("keepalive@openssh.com", true, nil); err != nil {
			return nil, l.lost()
		}
		return nil, diag.Say("publish.no-sftp", "host", l.target.Host)
	}
	go s.heartbeat()
	return s, nil
}

func (s *sftpSession) start() error {
	session, err := s.ssh.NewSession()
	if err != nil {
		return err
	}
	requests, err := session.StdinPipe()
	if err != nil {
		return err
	}
	replies, err := session.StdoutPipe()
	if err != nil {
		return err
	}
	if err := session.RequestSubsystem("sftp"); err != nil {
		return err
	}
	s.requests = &gate{WriteCloser: requests}
	s.client, err = sftp.NewClientPipe(replies, s.requests)
	return err
}

// heartbeat keeps a sound link from seeming silent while this computer is busy.
func (s *sftpSession) heartbeat() {
	for err := error(nil); err == nil; {
		time.Sleep(Patience / 3)
		s.pairing.Lock()
		_, err = s.home()
		s.pairing.Unlock()
	}
}

// explain tells the server's refusals from the failures of the link.
func (s *sftpSession) explain(err error) error {
	if err == nil || errors.Is(err, fs.ErrNotExist) || errors.Is(err, fs.ErrPermission) {
		return err
	}
	if _, refused := errors.AsType[*sftp.StatusError](err); refused {
		return diag.Say("publish.sftp-refused")
	}
	return s.link.lost()
}

func (s *sftpSession) workers() int { return 16 }
func (s *sftpSession) close()       { _ = s.ssh.Close() }

func (s *sftpSession) home() (string, error) {
	folder, err := s.client.Getwd()
	return folder, s.explain(err)
}

func (s *sftpSession) isFolder(path string) (bool, error) {
	info, err := s.client.Stat(path)
	if lost, ok := errors.AsType[*LostError](s.explain(err)); ok {
		return false, lost
	}
	return err == nil && info.IsDir(), nil
}

func (s *sftpSession) stat(path string) (fs.FileInfo, error) {
	info, err := s.client.Lstat(path)
	return info, s.explain(err)
}

func (s *sftpSession) list(path string) ([]fs.FileInfo, error) {
	entries, err := s.client.ReadDir(path)
	return entries, s.explain(err)
}

func (s *sftpSession) open(path string) (File, error) {
	file, err := s.client.Open(path)
	if err != nil {
		return nil, s.explain(err)
	}
	return sftpFile{file, s}, nil
}

func (s *sftpSession) create(path string) (io.WriteCloser, error) {
	file, err := s.client.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC)
	if err != nil {
		return nil, s.explain(err)
	}
	_ = file.Chmod(FileMode) // some servers have no modes
	return sftpFile{file, s}, nil
}

func (s *sftpSession) mkdir(path string, mode fs.FileMode) error {
	if err := s.client.Mkdir(path); err != nil {
		return s.explain(err)
	}
	// Only adding to the mode keeps what the host's own rules gave, such as a group's rights.
	if info, err := s.client.Lstat(path); err == nil && info.Mode()&mode != mode {
		_ = s.client.Chmod(path, info.Mode()|mode)
	}
	return nil
}

func (s *sftpSession) rename(from, to string) error { return s.explain(s.client.Rename(from, to)) }
func (s *sftpSession) remove(path string) error     { return s.explain(s.client.Remove(path)) }
func (s *sftpSession) rmdir(path string) error      { return s.explain(s.client.RemoveDirectory(path)) }

func (s *sftpSession) renameOver(from, to string) error {
	if _, offered := s.client.HasExtension("posix-rename@openssh.com"); offered {
		return s.explain(s.client.PosixRename(from, to))
	}
	return s.rename(from, to)
}

func (s *sftpSession) renamePair(first, second [2]string) (failures [2]error) {
	s.pairing.Lock()
	defer s.pairing.Unlock()
	var both sync.WaitGroup
	queued := s.requests.shut()
	for i, names := range [][2]string{first, second} {
		ended := make(chan struct{})
		both.Go(func() {
			failures[i] = s.rename(names[0], names[1])
			close(ended)
		})
		select {
		case <-queued:
		case <-ended:
		}
	}
	if s.requests.open() != nil {
		s.close()
	}
	both.Wait()
	return failures
}

// gate can hold requests back, to send them as one.
type gate struct {
	io.WriteCloser
	mu     sync.Mutex
	held   []byte
	queued chan struct{} // nil while the gate is open
}

func (g *gate) shut() (queued <-chan struct{}) {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.held, g.queued = nil, make(chan struct{}, 1)
	return g.queued
}

func (g *gate) open() error {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.queued = nil
	_, err := g.WriteCloser.Write(g.held)
	return err
}

func (g *gate) Write(request []byte) (int, error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.queued == nil {
		return g.WriteCloser.Write(request)
	}
	g.held = append(g.held, request...)
	select {
	case g.queued <- struct{}{}:
	default:
	}
	return len(request), nil
}

// sftpFile writes in order, so a file of the right size has no gaps.
type sftpFile struct {
	file    *sftp.File
	session *sftpSession
}

func (f sftpFile) ReadAt(buffer []byte, offset int64) (int, error) {
	n, err := f.file.ReadAt(buffer, offset)
	if errors.Is(err, io.EOF) {
		if _, err := f.file.Stat(); f.session.explain(err) == nil { // else the link ended, not the file
			return n, io.EOF
		}
	}
	return n, f.session.explain(err)
}

func (f sftpFile) Write(content []byte) (int, error) {
	n, err := f.file.Write(content)
	if _, refused := errors.AsType[*sftp.StatusError](err); refused {
		return n, noRoom()
	}
	return n, f.session.explain(err)
}

func (f sftpFile) Close() error { return f.session.explain(f.file.Close()) }
