package host

import (
	"bytes"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/textproto"
	"path"
	"strings"
	"sync"

	"github.com/jlaffaye/ftp"

	"taryfy/cmd/taryfy/internal/diag"
)

// ftpsSession speaks FTP over TLS, one command at a time on one connection, as
// shared hosts allow few.
type ftpsSession struct {
	mu       sync.Mutex
	link     *link
	tls      *tls.Config
	secured  *tls.Conn
	control  *textproto.Conn // for the commands that client lacks
	client   *ftp.ServerConn
	listings map[string]listing // by folder, until it changes
	noModes  bool               // the server has refused to set one
}

func isReply(err error) bool {
	_, is := errors.AsType[*textproto.Error](err)
	return is
}

// explain tells the server's refusals from the failures of the link.
func (s *ftpsSession) explain(err error) error {
	if lost, is := errors.AsType[*LostError](err); is {
		return lost
	}
	const sessionNotReused = 522
	reply, answered := errors.AsType[*textproto.Error](err)
	if err == nil {
		return nil
	} else if !answered || reply.Code == ftp.StatusTransfertAborted {
		return s.link.lost()
	}
	said := strings.TrimRight(diag.Printable(reply.Msg), ". ")
	switch {
	case reply.Code == ftp.StatusNotAvailable, speaksOfLimit(reply):
		return &LostError{Text: diag.Say("publish.server-busy",
			"host", s.link.target.Host, "said", said)}
	case reply.Code == ftp.StatusCanNotOpenDataConnection, reply.Code == sessionNotReused:
		return &LostError{Text: diag.Say("publish.data-connection-failed",
			"host", s.link.target.Host, "said", said)}
	case reply.Code == ftp.StatusActionAborted, reply.Code == ftp.Status452, reply.Code == ftp.StatusExceededStorage:
		return noRoom()
	}
	return diag.Say("publish.ftps-refused", "said", said)
}

// change runs a command that alters the given paths.
func (s *ftpsSession) change(command func() error, paths ...string) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, name := range paths {
		for _, stale := range []string{name, path.Dir(name), path.Dir(path.Dir(name))} { // the last holds the folder's time
			delete(s.listings, stale)
		}
	}
	return s.explain(command())
}

func (s *ftpsSession) workers() int { return 1 }

func (s *ftpsSession) close() {
	_ = s.control.PrintfLine("QUIT")
	_ = s.secured.Close()
}

func (s *ftpsSession) home() (string, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	folder, err := s.client.CurrentDir()
	return folder, s.explain(err)
}

func (s *ftpsSession) open(name string) (File, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	response, err := s.client.Retr(name)
	if err != nil {
		return nil, s.explain(err)
	}
	content, err := io.ReadAll(response)
	if err := errors.Join(err, response.Close()); err != nil {
		return nil, s.explain(err)
	}
	return download{bytes.NewReader(content)}, nil
}

type download struct{ *bytes.Reader }

func (download) Close() error { return nil }

func (s *ftpsSession) create(name string) (io.WriteCloser, error) {
	return &upload{session: s, name: name}, nil
}

// upload is sent when it is closed.
type upload struct {
	bytes.Buffer
	session *ftpsSession
	name    string
}

func (u *upload) Close() error {
	return u.session.change(func() error {
		if err := u.session.client.Stor(u.name, &u.Buffer); err != nil {
			return err
		}
		return u.session.chmod(u.name, FileMode)
	}, u.name)
}

func (s *ftpsSession) mkdir(name string, mode fs.FileMode) error {
	return s.change(func() error {
		if err := s.client.MakeDir(name); err != nil {
			return err
		}
		return s.chmod(name, mode)
	}, name)
}

// chmod ignores a refusal, since some servers have no modes.
func (s *ftpsSession) chmod(name string, mode fs.FileMode) error {
	if s.noModes {
		return nil
	}
	_ = s.control.PrintfLine("SITE CHMOD %o %s", uint32(mode), name) // the reply fails too
	code, _, err := s.control.ReadResponse(0)
	s.noModes = code >= ftp.StatusBadCommand
	return err
}

func (s *ftpsSession) rename(from, to string) error {
	return s.change(func() error { return s.client.Rename(from, to) }, from, to)
}

func (s *ftpsSession) renameOver(from, to string) error { return s.rename(from, to) }

func (s *ftpsSession) renamePair(first, second [2]string) (failures [2]error) {
	_ = s.change(func() error {
		// A failure to send shows in the replies.
		_, _ = fmt.Fprintf(s.secured, "RNFR %s\r\nRNTO %s\r\nRNFR %s\r\nRNTO %s\r\n", first[0], first[1], second[0], second[1])
		for i := range failures {
			_, _, from := s.control.ReadResponse(ftp.StatusRequestFilePending)
			_, _, to := s.control.ReadResponse(ftp.StatusRequestedFileActionOK)
			failures[i] = s.explain(errors.Join(from, to))
		}
		return nil
	}, first[0], first[1], second[0], second[1])
	return failures
}

func (s *ftpsSession) remove(name string) error {
	return s.change(func() error { return s.client.Delete(name) }, name)
}

func (s *ftpsSession) rmdir(name string) error {
	return s.change(func() error { return s.client.RemoveDir(name) }, name)
}
