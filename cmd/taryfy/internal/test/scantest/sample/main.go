// Sample writes a made-up scan of Sokoły's decision, as a PDF, to standard output.
package main

import (
	"log"
	"os"

	"taryfy/cmd/taryfy/internal/test/scantest"
)

func main() {
	if _, err := os.Stdout.Write(scantest.PDF(scantest.Fair.Scan(scantest.Print(scantest.Sokoly, scantest.Style{})...)...)); err != nil {
		log.Fatal(err)
	}
}
