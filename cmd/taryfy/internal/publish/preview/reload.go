package preview

import (
	"context"
	_ "embed" // for the directive below
	"errors"
	"fmt"
	"io"
	"net/http"

	"github.com/evanw/esbuild/pkg/api"
	"golang.org/x/net/websocket"
)

//go:embed reload.ts
var reloadSource string

func reloadScript() ([]byte, error) {
	result := api.Transform(reloadSource, api.TransformOptions{Loader: api.LoaderTS, Format: api.FormatIIFE, Target: api.ES2017})
	if len(result.Errors) > 0 {
		return nil, fmt.Errorf("reload.ts: %s", result.Errors[0].Text)
	}
	return result.Code, nil
}

// versionSocket tells a page the site's version, at once and after each build.
// Unlike an event stream, a WebSocket does not count towards the browser's six
// connections to a host, nor as a request that never finishes.
func (s *served) versionSocket() http.Handler {
	return websocket.Server{Handshake: requireOwnOrigin, Handler: s.sendVersions}
}

func requireOwnOrigin(config *websocket.Config, r *http.Request) error {
	origin, err := websocket.Origin(config, r)
	if err != nil || origin == nil || origin.Host != r.Host {
		return errors.New("foreign origin")
	}
	return nil
}

func (s *served) sendVersions(socket *websocket.Conn) {
	ctx, hangUp := context.WithCancel(socket.Request().Context())
	defer hangUp()
	go func() {
		_, _ = io.Copy(io.Discard, socket) // returns when the tab is closed
		hangUp()
	}()
	for {
		now := s.current.Load()
		if websocket.Message.Send(socket, now.version) != nil {
			return
		}
		select {
		case <-now.superseded:
		case <-ctx.Done():
			return
		}
	}
}
