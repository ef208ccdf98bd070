package wasm

import (
	"os"
	"path/filepath"
)

// CacheFolder returns the folder for what is slow to make and safe to lose.
func CacheFolder() (folder string, usable bool) {
	folder = os.Getenv("TARYFY_CACHE")
	if folder == "" {
		base, err := os.UserCacheDir()
		if err != nil {
			return "", false
		}
		folder = filepath.Join(base, "taryfy")
	}
	return folder, os.MkdirAll(folder, 0o700) == nil
}
