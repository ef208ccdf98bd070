package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"taryfy/wasm"
)

const (
	program    = "./cmd/taryfy"
	ocrPackage = program + "/internal/decision/ocr"
)

// compiler builds the command with the engine and the text recogniser inside. Their
// files appear in the packages through an overlay, so that none is ever left in the tree.
type compiler struct {
	version           string
	scratch           string
	recogniserLicence []byte
}

func newCompiler(version string) (*compiler, error) {
	engine, err := wasm.Engine()
	if err != nil {
		return nil, err
	}
	scratch, err := os.MkdirTemp("", "taryfy-release-")
	if err != nil {
		return nil, err
	}
	c := &compiler{version: version, scratch: scratch}
	if err := errors.Join(c.fetchRecogniser(), c.writeOverlay(engine)); err != nil {
		c.close()
		return nil, err
	}
	return c, nil
}

func (c *compiler) close() { _ = os.RemoveAll(c.scratch) }

func (c *compiler) overlay() string { return filepath.Join(c.scratch, "overlay.json") }

func (c *compiler) fetchRecogniser() (err error) {
	if _, err = runGo(nil, "run", ocrPackage+"/fetch", c.scratch); err == nil {
		c.recogniserLicence, err = os.ReadFile(filepath.Join(c.scratch, "LICENSE.md"))
	}
	return err
}

func (c *compiler) writeOverlay(engine wasm.Build) error {
	replace := map[string]string{}
	for name, content := range map[string][]byte{"engine.wasm.gz": engine.Gzip, "wasm_exec.js": engine.ExecJS} {
		file := filepath.Join(c.scratch, name)
		if err := os.WriteFile(file, content, 0o600); err != nil {
			return err
		}
		replace[filepath.Join("wasm", name)] = file
	}
	for _, name := range []string{"tesseract-core.wasm", "pol.traineddata.gz"} {
		replace[filepath.Join(ocrPackage, name)] = filepath.Join(c.scratch, name)
	}
	text, err := json.Marshal(map[string]any{"Replace": replace})
	return errors.Join(err, os.WriteFile(c.overlay(), text, 0o600))
}

func (c *compiler) compile(t target) (member, error) {
	name := "taryfy"
	if t.system == "windows" {
		name += ".exe"
	}
	binary := filepath.Join(c.scratch, name)
	if _, err := c.goCommand(t, "build", "-o", binary, "-ldflags", "-s -w -X main.version="+c.version, program); err != nil {
		return member{}, fmt.Errorf("building for %s/%s: %w", t.system, t.processor, err)
	}
	content, err := os.ReadFile(binary)
	return member{name, 0o755, content}, err
}

func (c *compiler) goCommand(t target, verb string, args ...string) (string, error) {
	return runGo([]string{"GOOS=" + t.system, "GOARCH=" + t.processor, "CGO_ENABLED=0"},
		append([]string{verb, "-tags", "release", "-overlay", c.overlay(), "-trimpath", "-buildvcs=false"}, args...)...)
}

func runGo(environment []string, args ...string) (string, error) {
	var complaint strings.Builder
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), environment...), &complaint
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%w\n%s", err, complaint.String())
	}
	return string(output), nil
}
