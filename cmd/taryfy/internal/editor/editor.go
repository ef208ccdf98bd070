// Package editor is the program's face for people who use no terminal: pages on the
// loopback address that lead from a decision to a published site.
//
// It holds no rule and no database. Every page is made from the site's files when it
// is asked for, and every form works by plain POST; the script only saves typing,
// shows checks early and follows progress. Work that is not yet in a tariff lies
// under .taryfy/editor in the site's folder.
package editor

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/launch"
	"taryfy/wasm"
	"taryfy/wasm/civil"
)

// UsualPort is tried first where none is named. A browser keeps what could not be
// saved for one port only.
const UsualPort = 8470

// Options steer Run.
type Options struct {
	Source   string
	Port     int    // 0 for any free one; -1 for UsualPort, or any if that is taken
	Lang     string // empty for the one last chosen in the editor, at first Polish
	Today    func() civil.Date
	Engine   func() (wasm.Build, error)
	Computer launch.Computer
	// Ready is called once the editor answers.
	Ready func(Started)
}

// Started says where an editor is.
type Started struct {
	Folder  string
	Address string
	Ticket  string // an address that works once, and so is safe on a command line
	Already bool   // it is another process's, and Run returns at once
}

// program is the editors of one process: one for each site that has been opened.
type program struct {
	Options
	ctx     context.Context
	quit    context.CancelFunc
	running sync.WaitGroup
}

// Run serves a site's editor until the context ends or its user closes it.
func Run(ctx context.Context, o Options) error {
	p := &program{Options: o}
	p.ctx, p.quit = context.WithCancel(ctx)
	defer p.running.Wait()
	defer p.quit()
	started, err := p.open(o.Source, o.Port)
	if err != nil {
		return err
	}
	if o.Ready(started); !started.Already {
		<-p.ctx.Done()
	}
	return nil
}

// open finds a site's editor, or starts it.
func (p *program) open(dir string, port int) (Started, error) {
	dir, err := filepath.Abs(dir)
	if err == nil {
		err = os.MkdirAll(dir, 0o755)
	}
	if err != nil {
		return Started{}, diag.Say("editor.cannot-make-folder", "dir", dir, "cause", err)
	}
	var s *server
	other, release, err := p.Computer.Claim(dir, func() (address string, err error) {
		if s, err = p.newServer(dir, port); err != nil {
			return "", err
		}
		return s.guard.Address(), nil
	})
	if err != nil {
		return Started{}, err
	}
	p.Computer.Remember(dir)
	if s == nil {
		ticket, err := askForTicket(p.ctx, other)
		return Started{Folder: dir, Address: other, Ticket: ticket, Already: true}, err
	}
	p.running.Go(func() {
		defer release()
		s.serve()
	})
	return Started{Folder: dir, Address: s.guard.Address(), Ticket: s.guard.Ticket()}, nil
}

func listen(port int) (net.Listener, error) {
	if port < 0 {
		if listener, err := listen(UsualPort); err == nil {
			return listener, nil
		}
		port = 0
	}
	listener, err := net.Listen("tcp", "127.0.0.1:"+strconv.Itoa(port))
	if err != nil {
		return nil, diag.Say("editor.cannot-use-port", "port", port, "cause", err)
	}
	return listener, nil
}

func askForTicket(ctx context.Context, address string) (string, error) {
	silent := diag.Say("editor.not-answering")
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, address+"bilet", nil)
	if err != nil {
		return "", silent
	}
	response, err := (&http.Client{Timeout: 20 * time.Second}).Do(request)
	if err != nil {
		return "", silent
	}
	ticket, err := io.ReadAll(io.LimitReader(response.Body, 1000))
	if errors.Join(err, response.Body.Close()) != nil || response.StatusCode != http.StatusOK {
		return "", silent
	}
	return string(ticket), nil
}
