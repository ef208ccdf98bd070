//go:build !linux

package host

func diskAt(string) disk { return anyDisk{} }
