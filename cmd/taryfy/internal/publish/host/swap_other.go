//go:build !linux

package host

import "errors"

// swap would exchange two files in one step; callers fall back on a rename.
func swap(_, _ string) error { return errors.ErrUnsupported }
