package store

import (
	"errors"
	"runtime"
	"syscall"

	"taryfy/cmd/taryfy/internal/diag"
)

func cannotSave(name string, err error) error {
	if isFull(err) {
		return diag.Say("editor.disk-full")
	}
	return diag.Say("editor.cannot-save", "name", name, "cause", err)
}

func isFull(err error) bool {
	if runtime.GOOS == "windows" {
		const handleDiskFull, diskFull = syscall.Errno(39), syscall.Errno(112)
		return errors.Is(err, handleDiskFull) || errors.Is(err, diskFull)
	}
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT)
}
