package host

import "golang.org/x/sys/unix"

// swap exchanges two files in one step. It is several times quicker than a
// rename over the old file, which makes ext4 write the new one out at once.
func swap(a, b string) error {
	return unix.Renameat2(unix.AT_FDCWD, a, unix.AT_FDCWD, b, unix.RENAME_EXCHANGE)
}
