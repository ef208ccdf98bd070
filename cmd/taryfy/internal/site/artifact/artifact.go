// Package artifact is the former home of site.File.
package artifact

import "taryfy/cmd/taryfy/internal/site"

// File is site.File.
type File = site.File

// Bytes is site.Bytes.
var Bytes = site.Bytes
