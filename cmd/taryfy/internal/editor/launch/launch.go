// Package launch is what the editor knows of the computer around it: which sites
// its user has opened, which are open now, and how to show an address.
package launch

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"taryfy/cmd/taryfy/internal/diag"
)

const (
	newSiteName = "Taryfy"
	keptRecent  = 8
)

// Computer is one user's folders.
type Computer struct {
	// State holds the recent sites and the addresses of running editors. Only its
	// owner may read it. If it is empty, nothing is remembered.
	State string
	// Documents is where a new site goes.
	Documents string
	// Program is the folder that the program lies in.
	Program string
}

// This returns the present user's folders.
func This() (c Computer) {
	if config, err := os.UserConfigDir(); err == nil {
		c.State = filepath.Join(config, "taryfy", "editor")
	}
	if program, err := os.Executable(); err == nil {
		c.Program = filepath.Dir(program)
	}
	c.Documents = documents()
	return c
}

// IsSite reports whether a folder holds a site.
func IsSite(dir string) bool {
	info, err := os.Stat(filepath.Join(dir, "tariffs"))
	return dir != "" && err == nil && info.IsDir()
}

// UsualSite is the folder to open when none is named: the last one, else one that
// the program has been put into, else a new one among the user's documents.
func (c Computer) UsualSite() string {
	if recent := c.Recent(); len(recent) > 0 {
		return recent[0]
	}
	if IsSite(c.Program) {
		return c.Program
	}
	return filepath.Join(c.Documents, newSiteName)
}

// Recent lists the sites that were opened and still exist, the latest first.
func (c Computer) Recent() []string {
	if c.State == "" {
		return nil
	}
	list, _ := os.ReadFile(filepath.Join(c.State, "recent")) // none at first
	return slices.DeleteFunc(strings.Split(string(list), "\n"), func(dir string) bool { return !IsSite(dir) })
}

// Remember makes a site the latest. Failing to is no reason to stop.
func (c Computer) Remember(dir string) {
	if c.State == "" {
		return
	}
	recent := append([]string{dir}, slices.DeleteFunc(c.Recent(), func(other string) bool { return other == dir })...)
	_ = os.WriteFile(filepath.Join(c.State, "recent"), []byte(strings.Join(recent[:min(len(recent), keptRecent)], "\n")), 0o600)
}

// Key names a site's folder, however its path is spelt.
func Key(dir string) string {
	if resolved, err := filepath.EvalSymlinks(dir); err == nil {
		dir = resolved
	}
	sum := sha256.Sum256([]byte(dir))
	return hex.EncodeToString(sum[:8])
}

// Claim makes this process the one editor of a site, at the given address, until
// release is called or the process dies. If another is, it returns that one's address.
func (c Computer) Claim(dir string, address func() (string, error)) (running string, release func(), err error) {
	if c.State == "" || os.MkdirAll(c.State, 0o700) != nil {
		_, err := address()
		return "", func() {}, err
	}
	note := filepath.Join(c.State, Key(dir))
	// The second lock makes the two starts of a hasty double click take turns, so
	// that the loser reads a fresh address.
	owner, turn := flock.New(note+".lock"), flock.New(note+".start")
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(50 * time.Millisecond) {
		if mine, err := turn.TryLock(); err != nil {
			return "", nil, err
		} else if mine {
			break
		} else if time.Now().After(deadline) {
			return "", nil, diag.Say("editor.other-editor-stuck")
		}
	}
	defer turn.Close()
	if mine, err := owner.TryLock(); err != nil {
		return "", nil, err
	} else if !mine {
		other, err := os.ReadFile(note)
		return string(other), nil, err
	}
	own, err := address()
	if err == nil {
		err = os.WriteFile(note, []byte(own), 0o600)
	}
	if err != nil {
		return "", nil, errors.Join(err, owner.Close())
	}
	return "", func() { _, _ = os.Remove(note), owner.Close() }, nil
}
