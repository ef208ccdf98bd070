// Taryfy imports, checks, prices and publishes the water and sewage tariffs of
// Polish gminas. docs/commands.md describes its commands; a double click opens its editor.
package main

import (
	"os"

	"taryfy/cmd/taryfy/internal/cli"
	"taryfy/cmd/taryfy/internal/editor/launch"
)

// version is set by cmd/release.
var version string

func main() {
	if len(os.Args) == 1 && launch.ByDoubleClick() {
		os.Exit(cli.RunByDoubleClick(os.Stdin, os.Stdout, os.Stderr))
	}
	os.Exit(cli.Run(version, os.Args[1:], os.Stdout, os.Stderr))
}
