//go:build !windows

package launch

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
)

func documents() string {
	home, _ := os.UserHomeDir() // failing that, the current folder
	for _, name := range []string{"Dokumenty", "Documents"} {
		if info, err := os.Stat(filepath.Join(home, name)); err == nil && info.IsDir() {
			return filepath.Join(home, name)
		}
	}
	return home
}

// Browse opens an address in the user's browser.
func Browse(address string) error {
	opener := exec.Command("xdg-open", address)
	if runtime.GOOS == "darwin" {
		opener = exec.Command("open", address)
	}
	if err := opener.Start(); err != nil {
		return err
	}
	go func() { _ = opener.Wait() }() // it may last as long as the browser
	return nil
}

// ByDoubleClick reports whether a desktop's file manager seems to have started the program.
func ByDoubleClick() bool {
	if runtime.GOOS == "darwin" { // Finder has Terminal run the whole path from the home folder
		home, _ := os.UserHomeDir()
		dir, _ := os.Getwd()
		return os.Getenv("TERM_PROGRAM") == "Apple_Terminal" && filepath.IsAbs(os.Args[0]) && dir == home
	}
	return os.Getenv("TERM") == "" && os.Getenv("DISPLAY")+os.Getenv("WAYLAND_DISPLAY") != ""
}
