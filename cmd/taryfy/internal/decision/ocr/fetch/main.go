//go:build !release

// Fetch saves the recogniser's files in the folder that its argument names. It
// serves cmd/release, which may not import the command's internal packages.
package main

import (
	"context"
	"log"
	"os"
	"path/filepath"

	"taryfy/cmd/taryfy/internal/decision/ocr"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: fetch FOLDER")
	}
	files, err := ocr.Files(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(os.Args[1], name), content, 0o600); err != nil {
			log.Fatal(err)
		}
	}
}
