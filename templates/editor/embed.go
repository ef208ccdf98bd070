// Package editor embeds the editor's templates and messages. A site cannot override
// them, and none of them is published.
package editor

import "embed"

// Files holds *.html and messages/LANG.yaml.
//
//go:embed *.html messages
var Files embed.FS
