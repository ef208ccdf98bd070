//go:build !release

package wasm

import (
	"errors"
	"testing"
)

const (
	beforeData = "\x00asm\x01\x00\x00\x00" + "\x05\x03\x01\x00\x01" // the header and a memory
	afterData  = "\x00\x02\x01x"                                    // a custom section
	// "c" at 68, then "ab" at 64, which takes two bytes as a signed number.
	twoSegments = "\x0b\x10\x02" + "\x00\x41\xc4\x00\x0b\x01c" + "\x00\x41\xc0\x00\x0b\x02ab"
)

func TestSegmentsAreJoinedWithZerosBetween(t *testing.T) {
	const want = beforeData + "\x0b\x0c\x01" + "\x00\x41\xc0\x00\x0b\x05ab\x00\x00c" + afterData
	if got, err := joinSegments([]byte(beforeData + twoSegments + afterData)); string(got) != want {
		t.Errorf("got %q, %v\nwant %q", got, err, want)
	}
}

func TestModuleOfAnotherLayoutIsRefused(t *testing.T) {
	const whole, passiveSegment = beforeData + twoSegments, "\x0b\x04\x01\x01\x01c"
	modules := []string{beforeData + passiveSegment}
	for length := range len(whole) {
		modules = append(modules, whole[:length])
	}
	for _, module := range modules {
		if _, err := joinSegments([]byte(module)); !errors.Is(err, errUnknownLayout) {
			t.Errorf("%q: got %v", module, err)
		}
	}
}
