//go:build !release

package wasm

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// Inlining is off, as the engine is smaller without it, except in the runtime and in
// the packages that a ranking calls for every gmina or every letter.
var buildFlags = []string{
	"-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=",
	"-gcflags=all=-l", "-gcflags=runtime=", "-gcflags=internal/...=",
	"-gcflags=taryfy/wasm/compare=", "-gcflags=taryfy/wasm/tariff=", "-gcflags=taryfy/wasm/civil=",
	"-gcflags=taryfy/wasm/markup=", "-gcflags=bytes=", "-gcflags=unicode/utf8=", "-gcflags=slices=",
}

// buildEnv overrides each of the user's settings that could change the result.
// No value is empty, because an empty one would yield to "go env -w".
var buildEnv = []string{
	"GOOS=js", "GOARCH=wasm", "GOWASM=,", "GOEXPERIMENT=,", "GOFIPS140=off", "CGO_ENABLED=0",
	"GO111MODULE=on", "GOWORK=off", "GOFLAGS=-mod=readonly",
}

// toolchain is the path of a go command.
type toolchain string

func findToolchain() (toolchain, error) {
	path, err := exec.LookPath("go")
	if err != nil {
		return "", ErrNoToolchain
	}
	return toolchain(path), nil
}

// recipe describes all that shapes a build, apart from the sources.
func (t toolchain) recipe() (string, error) {
	version, err := t.version()
	return fmt.Sprintln(version, os.Getenv("GOTOOLCHAIN"), buildFlags, buildEnv, packing), err
}

// version reads the installation's VERSION file, which is far quicker than
// starting go. A version manager's shim has no such file and must be asked.
func (t toolchain) version() (string, error) {
	if binary, err := filepath.EvalSymlinks(string(t)); err == nil {
		text, err := os.ReadFile(filepath.Join(binary, "..", "..", "VERSION"))
		if err == nil && bytes.HasPrefix(text, []byte("go1")) {
			return string(text), nil
		}
	}
	return t.run("", "env", "GOVERSION")
}

func (t toolchain) run(folder string, args ...string) (string, error) {
	command := exec.Command(string(t), args...)
	command.Dir = folder
	command.Env = append(command.Environ(), buildEnv...)
	if folder != "" && !hasBuildCache() {
		command.Env = append(command.Env, "GOCACHE="+filepath.Join(folder, ".cache"))
	}
	var complaint bytes.Buffer
	command.Stderr = &complaint
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, bytes.TrimSpace(complaint.Bytes()))
	}
	return strings.TrimSpace(string(output)), nil
}

// hasBuildCache reports whether go has a place for its own cache. It refuses to
// build without one, as under an account with no home folder.
func hasBuildCache() bool {
	if chosen := os.Getenv("GOCACHE"); chosen != "" {
		return chosen != "off"
	}
	base, err := os.UserCacheDir()
	return err == nil && os.MkdirAll(filepath.Join(base, "go-build"), 0o700) == nil
}

// compile builds the module's entry point in a temporary folder.
func (t toolchain) compile(sources module) (Build, error) {
	temporary, err := os.MkdirTemp("", "taryfy-engine-")
	if err != nil {
		return Build{}, err
	}
	defer func() { _ = os.RemoveAll(temporary) }()
	if err := sources.unpack(temporary); err != nil {
		return Build{}, err
	}
	const output = "engine.wasm"
	if _, err := t.run(temporary, slices.Concat([]string{"build", "-o", output}, buildFlags, []string{entryPoint})...); err != nil {
		return Build{}, err
	}
	// Asked inside the module, since its go line may select a newer toolchain.
	root, err := t.run(temporary, "env", "GOROOT")
	if err != nil {
		return Build{}, err
	}
	execJS, err := os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return Build{}, err
	}
	packed, err := packFile(filepath.Join(temporary, output))
	return Build{Gzip: packed, ExecJS: execJS}, err
}

// packing names what packFile does, so that a change to it makes cached engines stale.
const packing = "one data segment, gzip"

func packFile(name string) ([]byte, error) {
	content, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	if joined, err := joinSegments(content); err == nil { // another linker's layout is only larger
		content = joined
	}
	var packed bytes.Buffer
	packer, err := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	if err != nil {
		return nil, err
	}
	_, err = packer.Write(content)
	err = errors.Join(err, packer.Close())
	return packed.Bytes(), err
}
