package store

import (
	"errors"
	"runtime"
	"syscall"

	"taryfy/cmd/taryfy/internal/diag"
)

func cannotSave(name string, err error) error {
	if isFull(err) {
		return diag.Say("the disk is full; free some space and try again", "brakuje miejsca na dysku; zwolnij trochę miejsca i spróbuj ponownie")
	}
	return diag.Say("cannot save %s: %s", "nie można zapisać pliku %s: %s", name, err)
}

func isFull(err error) bool {
	if runtime.GOOS == "windows" {
		const handleDiskFull, diskFull = syscall.Errno(39), syscall.Errno(112)
		return errors.Is(err, handleDiskFull) || errors.Is(err, diskFull)
	}
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT)
}
