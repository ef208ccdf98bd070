// Package templates embeds the pages' html/template files and the message
// catalogues. These are defaults: a namesake in a site's templates folder wins.
package templates

import "embed"

// Files holds *.html, export/*, the site's messages/LANG/TOPIC.yaml and the program's own
// messages/LANG/program/TOPIC.yaml, which no site overrides. Package wasm/words explains a
// message's gaps in braces; in quotes, \_ is a non-breaking space.
//
//go:embed *.html messages export
var Files embed.FS
