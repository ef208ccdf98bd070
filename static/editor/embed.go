// Package editor embeds the editor's script and styles. None of them is published.
package editor

import "embed"

// Files holds editor.ts, editor.css and what they import.
//
//go:embed *.ts *.css *.svg
var Files embed.FS
