package servertest

import (
	"math"
	"net"
	"strconv"
	"sync"
	"testing"
)

// A server listens at the inner address and its relay at the outer one, on the
// same ports, since FTP tells the client which port to call.
const (
	outerAddress = "127.0.0.1"
	innerAddress = "127.0.0.2"
)

// Relay carries the connections to a server, and breaks them on request.
type Relay struct {
	mu             sync.Mutex
	open           map[net.Conn]bool
	sent, received int
	breakAt        int
	state, next    linkState
}

type linkState int

const (
	working linkState = iota
	blinked           // the open connections end, and new ones work
	down              // no connection works
	silent            // connections stay open and carry nothing
)

func newRelay(tb testing.TB) *Relay {
	r := &Relay{open: map[net.Conn]bool{}, breakAt: math.MaxInt}
	tb.Cleanup(r.Mend)
	return r
}

// Traffic counts the bytes that clients have sent and received.
func (r *Relay) Traffic() (sent, received int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.sent, r.received
}

// CutAfter takes the link down, until Mend, once clients have sent so many more bytes.
func (r *Relay) CutAfter(bytes int) { r.plan(bytes, down) }

// BlinkAfter is like CutAfter, but the link is back at once.
func (r *Relay) BlinkAfter(bytes int) { r.plan(bytes, blinked) }

// StallAfter is like CutAfter, but nobody is told that the link is down.
func (r *Relay) StallAfter(bytes int) { r.plan(bytes, silent) }

func (r *Relay) plan(bytes int, next linkState) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.breakAt, r.next = r.sent+bytes, next
}

// Mend ends the open connections and lets new ones work.
func (r *Relay) Mend() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.closeAll()
	r.breakAt, r.state = math.MaxInt, working
}

func (r *Relay) closeAll() {
	for conn := range r.open {
		_ = conn.Close()
	}
	clear(r.open)
}

// listen relays a free port, and returns its number.
func (r *Relay) listen(tb testing.TB) int {
	listener, err := net.Listen("tcp", outerAddress+":0")
	check(tb, err)
	tb.Cleanup(func() { _ = listener.Close() })
	port := listener.Addr().(*net.TCPAddr).Port
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go r.connect(client, port)
		}
	}()
	return port
}

func (r *Relay) connect(client net.Conn, port int) {
	defer client.Close()
	server, err := net.Dial("tcp", innerAddress+":"+strconv.Itoa(port))
	if err != nil {
		return
	}
	defer server.Close()
	r.mu.Lock()
	r.open[client], r.open[server] = true, true
	refused := r.state == down
	r.mu.Unlock()
	if refused {
		return
	}
	var both sync.WaitGroup
	both.Go(func() { r.carry(server, client, true) })
	both.Go(func() { r.carry(client, server, false) })
	both.Wait()
}

func (r *Relay) carry(to, from net.Conn, upwards bool) {
	buffer := make([]byte, 32<<10)
	for {
		n, err := from.Read(buffer)
		passed, broken := r.admit(n, upwards)
		_, _ = to.Write(buffer[:passed]) // the other direction notices a closed end
		if broken {
			r.mu.Lock()
			r.closeAll()
			r.mu.Unlock()
		}
		if err != nil {
			_ = to.(*net.TCPConn).CloseWrite()
			return
		}
	}
}

// admit says how many of n bytes get through, and whether the connections then end.
func (r *Relay) admit(n int, upwards bool) (passed int, broken bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	switch {
	case r.state != working:
		return 0, false
	case !upwards:
		r.received += n
		return n, false
	}
	passed = min(n, r.breakAt-r.sent)
	if r.sent += passed; r.sent < r.breakAt {
		return passed, false
	}
	if r.breakAt = math.MaxInt; r.next != blinked {
		r.state = r.next
	}
	return passed, r.next != silent
}
