package host

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"io"
	"net"
	"net/textproto"
	"os"
	"strings"
	"time"

	"github.com/jlaffaye/ftp"

	"taryfy/cmd/taryfy/internal/diag"
)

// implicitPort is where a server expects TLS from the first byte.
var implicitPort = 990

// dialFTPS secures the control connection itself and only then hands it to the
// library, so that it can send the few commands which the library lacks.
func dialFTPS(l *link, access *Access) (protocol, error) {
	conn, err := l.dialServer()
	if err != nil {
		return nil, err
	}
	s := &ftpsSession{link: l, listings: map[string]listing{}}
	if err := s.secure(conn, access); err != nil {
		_ = conn.Close()
		return nil, err
	}
	if err := s.logIn(access); err != nil {
		s.close()
		return nil, err
	}
	return s, nil
}

func (s *ftpsSession) secure(conn net.Conn, access *Access) error {
	target := s.link.target
	if target.Port != implicitPort {
		greeting := &greetingCheck{Conn: conn, other: "SSH"}
		plain := textproto.NewConn(greeting)
		if err := s.awaitGreeting(plain); greeting.foreign {
			return s.link.speaksOther()
		} else if err != nil {
			return err
		}
		_ = plain.PrintfLine("AUTH TLS") // the reply fails too
		if _, _, err := plain.ReadResponse(ftp.StatusAuthOK); isReply(err) {
			return diag.Say("publish.only-plain-ftp",
				"host", target.Host)
		} else if err != nil {
			return s.link.lost()
		}
	}
	var (
		certificate *x509.Certificate
		distrust    error
	)
	s.tls = &tls.Config{
		ServerName: target.Host,
		// Servers demand that a data connection resume the control connection's session.
		ClientSessionCache: tls.NewLRUClientSessionCache(1),
		// Package tls resumes no session whose certificate has expired by this clock.
		Time:               func() time.Time { return time.Now().AddDate(-30, 0, 0) },
		InsecureSkipVerify: true, // VerifyConnection does it, by the true clock
		VerifyConnection: func(state tls.ConnectionState) error {
			if certificate == nil {
				certificate = state.PeerCertificates[0]
				distrust = access.admit(target, certificateIdentity(target.Host, state.PeerCertificates, nil))
			} else if !certificate.Equal(state.PeerCertificates[0]) {
				return errors.New("the data connection has another certificate")
			}
			return distrust
		},
	}
	s.secured = tls.Client(conn, s.tls)
	if err := s.secured.Handshake(); err != nil {
		if strings.Contains(err.Error(), "tls: ") {
			return cmp.Or[error](distrust, diag.Say("publish.tls-failed", "host", target.Host, "cause", err))
		}
		return cmp.Or(distrust, s.link.lost())
	}
	if s.control = textproto.NewConn(s.secured); target.Port == implicitPort {
		return s.awaitGreeting(s.control)
	}
	return nil
}

func (s *ftpsSession) awaitGreeting(control *textproto.Conn) error {
	_, _, err := control.ReadResponse(ftp.StatusReady)
	if err == nil || isReply(err) {
		return s.explain(err)
	}
	return &LostError{Silent: s.link.silent.Load(), Text: s.link.speaksOther()}
}

func (s *ftpsSession) logIn(access *Access) error {
	target := s.link.target
	password, err := access.passwordFor(target)
	if err != nil {
		return err
	}
	s.client, err = ftp.Dial(target.address(), ftp.DialWithTLS(s.tls), ftp.DialWithDialFunc(func(_, address string) (net.Conn, error) {
		if s.client == nil { // the control connection, whose greeting has already been read
			return readingFrom{s.secured, io.MultiReader(strings.NewReader("220 \r\n"), s.secured)}, nil
		}
		return s.dialData(address)
	}))
	if err == nil {
		err = s.client.Login(target.User, password)
	}
	reply, isReply := errors.AsType[*textproto.Error](err)
	switch {
	case isReply && reply.Code == ftp.StatusNotLoggedIn && !speaksOfLimit(reply), errors.Is(err, ftp.ErrInvalidCommand):
		return access.wrongPassword(target)
	case isReply:
		reply.Msg = strings.ReplaceAll(reply.Msg, password, "***") // a server may quote the command
	case err != nil && s.client != nil && s.client.NoOp() == nil: // the library drops the code of a refused name
		return diag.Say("publish.refused-login", "host", target.Host, "user", target.User, "cause", err)
	}
	return s.explain(err)
}

// speaksOfLimit knows a limit on connections, which some servers give the code of a wrong password.
func speaksOfLimit(reply *textproto.Error) bool {
	text := strings.ToLower(reply.Msg)
	return reply.Code == ftp.StatusNotLoggedIn && (strings.Contains(text, "maximum") || strings.Contains(text, "too many"))
}

// dialData is given the control connection's own IP address, whichever the server advertises.
func (s *ftpsSession) dialData(address string) (net.Conn, error) {
	conn, err := s.link.dial(address)
	if err != nil {
		return nil, &LostError{Silent: os.IsTimeout(err), Text: diag.Say("publish.passive-mode-blocked", "address", address)}
	}
	// A slow link must not take longer to empty the buffer than a server may be silent.
	_ = conn.Conn.(*net.TCPConn).SetWriteBuffer(128 << 10)
	return dataConn{tls.Client(conn, s.tls)}, nil
}

type dataConn struct{ *tls.Conn }

// Close reads to the end first. With a session ticket unread, the system would
// reset the connection, and the server could lose the end of the file.
func (c dataConn) Close() error {
	if c.CloseWrite() == nil {
		_, _ = io.Copy(io.Discard, c.Conn)
	}
	_ = c.Conn.Close() // the server's reply says whether all arrived
	return nil
}
