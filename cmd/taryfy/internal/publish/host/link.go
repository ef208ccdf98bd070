package host

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/net/idna"

	"taryfy/cmd/taryfy/internal/diag"
)

// Patience is how long a server may stay silent. Only tests change it.
var Patience = 30 * time.Second

// link makes the connections to one server. They end with the context, or when
// nothing has moved for too long, so no caller can hang.
type link struct {
	ctx    context.Context
	target Target
	silent atomic.Bool // a connection has timed out
	broken atomic.Bool // one has ended, and not by this side's will
}

func (l *link) dialServer() (net.Conn, error) {
	ascii := l.target
	if name, err := idna.ToASCII(ascii.Host); err == nil {
		ascii.Host = name
	}
	conn, err := l.dial(ascii.address())
	if _, unknown := errors.AsType[*net.DNSError](err); unknown {
		return nil, &LostError{Text: diag.Say("publish.server-not-found", "host", l.target.Host)}
	} else if err != nil {
		return nil, &LostError{Silent: os.IsTimeout(err), Text: diag.Say("publish.cannot-connect", "address", l.target.address())}
	}
	return conn, nil
}

// greetingCheck ends a connection that begins as the other protocol does. The
// libraries would wait for their own greeting until the time ran out.
type greetingCheck struct {
	net.Conn
	other   string
	foreign bool
	rest    io.Reader
}

func (c *greetingCheck) Read(buffer []byte) (int, error) {
	if c.rest == nil {
		first := make([]byte, len(c.other))
		n, _ := io.ReadFull(c.Conn, first) // a failure comes again with the next read
		c.foreign = string(first) == c.other
		c.rest = io.MultiReader(bytes.NewReader(first[:n]), c.Conn)
	}
	if c.foreign {
		return 0, io.EOF
	}
	return c.rest.Read(buffer)
}

// readingFrom is a connection whose incoming bytes come from another reader.
type readingFrom struct {
	net.Conn
	reader io.Reader
}

func (c readingFrom) Read(buffer []byte) (int, error) { return c.reader.Read(buffer) }

// speaksOther is the error for a server of another kind than the address says.
func (l *link) speaksOther() diag.Text {
	other := map[Kind]Kind{SFTP: FTPS, FTPS: SFTP}[l.target.Kind]
	return diag.Say("publish.wrong-protocol", "address", l.target.address(), "protocol", strings.ToUpper(string(l.target.Kind)), "other", other)
}

func (l *link) dial(address string) (*watchedConn, error) {
	conn, err := (&net.Dialer{Timeout: Patience}).DialContext(l.ctx, "tcp", address)
	if err != nil {
		return nil, err
	}
	return &watchedConn{Conn: conn, link: l, release: context.AfterFunc(l.ctx, func() { _ = conn.Close() })}, nil
}

// lost is the error for a connection that has ended.
func (l *link) lost() error {
	if l.silent.Load() {
		return &LostError{Silent: true, Text: diag.Say("publish.stopped-answering", "host", l.target.Host)}
	}
	return &LostError{Text: diag.Say("publish.connection-lost", "host", l.target.Host)}
}

type watchedConn struct {
	net.Conn
	link    *link
	release func() bool
}

func (c *watchedConn) Read(buffer []byte) (int, error)  { return c.watch(c.Conn.Read, buffer) }
func (c *watchedConn) Write(buffer []byte) (int, error) { return c.watch(c.Conn.Write, buffer) }

func (c *watchedConn) watch(move func([]byte) (int, error), buffer []byte) (int, error) {
	if c.link.silent.Load() { // having waited once is enough
		return 0, os.ErrDeadlineExceeded
	}
	_ = c.SetDeadline(time.Now().Add(Patience)) // fails only where move does
	n, err := move(buffer)
	if errors.Is(err, os.ErrDeadlineExceeded) {
		c.link.silent.Store(true)
	}
	if err != nil && !errors.Is(err, net.ErrClosed) {
		c.link.broken.Store(true)
	}
	return n, err
}

func (c *watchedConn) Close() error {
	c.release()
	return c.Conn.Close()
}
