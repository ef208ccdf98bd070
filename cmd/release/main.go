// Release makes the archives that users download: one for each system, holding
// a taryfy binary that carries the compiled engine and the text recogniser, and so
// needs neither Go nor the network. Making them needs npm, once, for the recogniser.
//
// Run it from the repository's root:
//
//	go run ./cmd/release [-version V] [-out dist] [-targets linux/amd64,...]
//
// The same sources, version and toolchain give the same bytes.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const allTargets = "windows/amd64,windows/arm64,darwin/amd64,darwin/arm64,linux/amd64,linux/arm64"

// Both end up in file names, and the version in the linker's flags.
var (
	versionPattern = regexp.MustCompile(`^\w[\w.+-]*$`)
	targetPattern  = regexp.MustCompile(`^([a-z0-9]+)/([a-z0-9]+)$`)
)

type target struct{ system, processor string }

func main() {
	version := flag.String("version", "dev", "the `version` that the binaries report")
	out := flag.String("out", "dist", "the `folder` for the archives")
	targets := flag.String("targets", allTargets, "comma-separated GOOS/GOARCH `pairs`")
	flag.Parse()
	if flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := release(*version, *out, *targets, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

// release writes the archives and their checksums, and names each in log.
func release(version, out, targetList string, log io.Writer) error {
	if !versionPattern.MatchString(version) {
		return fmt.Errorf("version %q should be like 1.2.0", version)
	}
	targets, err := parseTargets(targetList)
	if err != nil {
		return err
	}
	documents, err := readDocuments(os.DirFS("."))
	if err != nil {
		return fmt.Errorf("%w; run this from the repository's root", err)
	}
	compiler, err := newCompiler(version)
	if err != nil {
		return err
	}
	defer compiler.close()

	var checksums []byte
	for _, t := range targets {
		binary, err := compiler.compile(t)
		if err != nil {
			return err
		}
		licences, err := compiler.licences(t)
		if err != nil {
			return err
		}
		name, archive, err := pack(version, t, slices.Concat([]member{binary}, documents, licences))
		if err != nil {
			return err
		}
		if err := save(filepath.Join(out, name), archive, log); err != nil {
			return err
		}
		checksums = fmt.Appendf(checksums, "%x  %s\n", sha256.Sum256(archive), name)
	}
	return save(filepath.Join(out, "taryfy-"+version+"-checksums.txt"), checksums, log)
}

func parseTargets(list string) ([]target, error) {
	var targets []target
	for text := range strings.SplitSeq(list, ",") {
		parts := targetPattern.FindStringSubmatch(strings.TrimSpace(text))
		if parts == nil {
			return nil, fmt.Errorf("target %q should be like linux/amd64", text)
		}
		targets = append(targets, target{parts[1], parts[2]})
	}
	return targets, nil
}

func save(name string, content []byte, log io.Writer) error {
	if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o755), os.WriteFile(name, content, 0o644)); err != nil {
		return err
	}
	_, err := fmt.Fprintln(log, name)
	return err
}
