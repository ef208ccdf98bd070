package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

type outcome int

const (
	caught outcome = iota
	survived
	hung    // caught by the clock, which a busy machine can fake
	invalid // it does not compile, and so says nothing of the tests
	outcomes
)

// suite runs a mutant's own package's tests, then the others, until one fails.
type suite struct {
	also   []string
	limits map[string]time.Duration // by package: past this, a test is taken to hang
}

func goCommand(ctx context.Context, args ...string) *exec.Cmd {
	command := exec.CommandContext(ctx, "go", args...)
	// Or rapid would save a mutant's failing case in the tree, and take long to shrink it.
	command.Env = append(command.Environ(), "RAPID_NOFAILFILE=true", "RAPID_SHRINKTIME=1ms")
	return command
}

func (s *suite) try(ctx context.Context, m mutant) (outcome, error) {
	folder, err := os.MkdirTemp("", "mutate-")
	if err != nil {
		return invalid, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	source, overlay := filepath.Join(folder, "mutant.go"), filepath.Join(folder, "overlay.json")
	replacements, err := json.Marshal(map[string]map[string]string{"Replace": {filepath.Clean(m.from.Filename): source}})
	if err := errors.Join(err, os.WriteFile(source, m.text(), 0o600), os.WriteFile(overlay, replacements, 0o600)); err != nil {
		return invalid, err
	}
	for _, name := range append([]string{m.importPath}, s.also...) {
		limit, err := s.limit(ctx, name)
		if err != nil {
			return invalid, err
		}
		output, err := goCommand(ctx, "test", "-overlay", overlay, "-vet=off", "-failfast", "-timeout", limit.String(), name).CombinedOutput()
		switch {
		case ctx.Err() != nil:
			return invalid, ctx.Err()
		case err == nil:
		case bytes.Contains(output, []byte(" [build failed]")), bytes.Contains(output, []byte(" [setup failed]")):
			return invalid, nil
		case bytes.Contains(output, []byte("panic: test timed out")):
			return hung, nil
		default:
			return caught, nil
		}
	}
	return survived, nil
}

// passes runs a package's tests as they are. Were they failing, every fault would
// seem to be caught.
func passes(ctx context.Context, name string) error {
	if output, err := goCommand(ctx, "test", "-vet=off", "-count=1", name).CombinedOutput(); err != nil {
		return fmt.Errorf("the tests of %s fail with no fault put in: %w\n%s", name, err, output)
	}
	return nil
}

// limit times a package's tests, once.
func (s *suite) limit(ctx context.Context, name string) (time.Duration, error) {
	if limit, known := s.limits[name]; known {
		return limit, nil
	}
	start := time.Now()
	if err := passes(ctx, name); err != nil {
		return 0, err
	}
	if s.limits == nil {
		s.limits = map[string]time.Duration{}
	}
	s.limits[name] = 5*time.Since(start) + 10*time.Second
	return s.limits[name], nil
}
