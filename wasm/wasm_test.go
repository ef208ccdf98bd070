//go:build !release

package wasm

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func save(t *testing.T, name string, content []byte) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o700), os.WriteFile(name, content, 0o600)); err != nil {
		t.Fatal(err)
	}
}

// program is a module that compiles much faster than the engine.
func program(body string) module {
	return must(newModule(fstest.MapFS{
		"browser/main.go":      {Data: []byte("package main\nfunc main() {" + body + "}\n")},
		"browser/main_test.go": {Data: []byte("not Go")},
	}))
}

func emptyCache(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	t.Setenv("TARYFY_CACHE", folder)
	return folder
}

func TestEngineCompilesOffline(t *testing.T) {
	emptyCache(t)
	t.Setenv("GOPROXY", "off")
	build, err := Engine()
	if err != nil {
		t.Fatal(err)
	}
	binary := must(io.ReadAll(must(gzip.NewReader(bytes.NewReader(build.Gzip)))))
	if !bytes.HasPrefix(binary, []byte("\x00asm")) {
		t.Errorf("the engine begins with %q", binary[:4])
	}
	if !bytes.Contains(build.ExecJS, []byte("globalThis.Go = class")) {
		t.Error("ExecJS does not define Go")
	}
}

func TestEngineIsWithinItsSizeLimit(t *testing.T) {
	const limit = 1_100_000
	emptyCache(t)
	size := len(must(Engine()).Gzip)
	if t.Logf("%d bytes gzipped", size); size > limit {
		t.Errorf("that is over the limit of %d", limit)
	}
}

func TestModuleFilesFollowTheProject(t *testing.T) {
	for name, copied := range map[string][]byte{"../go.mod": moduleFile, "../go.sum": moduleSums} {
		original := string(must(os.ReadFile(name)))
		original = strings.ReplaceAll(original, " // indirect", "")
		for line := range strings.Lines(string(copied)) {
			if !strings.Contains(original, strings.TrimPrefix(line, "require ")) {
				t.Errorf("%s lacks %q: update engine.mod and engine.sum", name, line)
			}
		}
	}
}

func TestUserSettingsDoNotChangeTheBytes(t *testing.T) {
	emptyCache(t)
	plain := must(cachedBuild(program("")))

	settings := filepath.Join(emptyCache(t), "env")
	save(t, settings, []byte("GOFLAGS=-race\nGOEXPERIMENT=unheard\nGOWASM=unheard\n"))
	for name, value := range map[string]string{
		"GOENV": settings, "GOFLAGS": "-mod=vendor", "GOWORK": settings,
		"GOOS": "windows", "GOARCH": "arm64", "GO111MODULE": "off", "CGO_ENABLED": "1",
	} {
		t.Setenv(name, value)
	}
	if !reflect.DeepEqual(must(cachedBuild(program(""))), plain) {
		t.Error("two builds of the same sources differ")
	}
}

func TestCacheIsUsedUntilDamaged(t *testing.T) {
	folder := emptyCache(t)
	compiled := must(cachedBuild(program("")))
	entries := must(filepath.Glob(filepath.Join(folder, "*")))
	if len(entries) != 1 {
		t.Fatalf("the cache holds %v", entries)
	}
	entry := entries[0]

	planted := Build{Gzip: []byte("planted engine"), ExecJS: []byte("planted script")}
	if err := store(entry, planted); err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(must(cachedBuild(program(""))), planted) {
		t.Error("the cached entry was not used")
	}

	whole := must(os.ReadFile(entry))
	for name, damaged := range map[string][]byte{
		"truncated": whole[:len(whole)/2],
		"altered":   bytes.Replace(whole, []byte("planted engine"), []byte("planted enginE"), 1),
	} {
		save(t, entry, damaged)
		if !reflect.DeepEqual(must(cachedBuild(program(""))), compiled) || !reflect.DeepEqual(must(load(entry)), compiled) {
			t.Errorf("a %s entry was not compiled again", name)
		}
	}
}

func TestKeyFollowsSourcesAndToolchain(t *testing.T) {
	recipeOf := func(version string) string {
		root := t.TempDir()
		save(t, filepath.Join(root, "bin", "go"), nil)
		save(t, filepath.Join(root, "VERSION"), []byte(version))
		return must(toolchain(filepath.Join(root, "bin", "go")).recipe())
	}
	key := program("").key(recipeOf("go1.26.0"))
	if key != program("").key(recipeOf("go1.26.0")) {
		t.Error("the key depends on where Go is installed")
	}
	if key == program("").key(recipeOf("go1.26.1")) || key == program("println()").key(recipeOf("go1.26.0")) {
		t.Error("the key misses a change of toolchain or sources")
	}
	if _, found := program("")["wasm/browser/main_test.go"]; found {
		t.Error("a test is among the sources")
	}
}

func TestWorksWithoutACache(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	save(t, file, nil)
	t.Setenv("TARYFY_CACHE", filepath.Join(file, "cache"))
	if build, err := cachedBuild(program("")); err != nil || len(build.Gzip) == 0 {
		t.Errorf("got %d bytes and error %v", len(build.Gzip), err)
	}
}

func TestCompilerErrorIsPassedOn(t *testing.T) {
	emptyCache(t)
	if _, err := cachedBuild(program("missing()")); err == nil || !strings.Contains(err.Error(), "undefined: missing") {
		t.Errorf("got %v", err)
	}
}

func TestMissingGo(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := Engine(); !errors.Is(err, ErrNoToolchain) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkCachedEngine(b *testing.B) {
	b.Setenv("TARYFY_CACHE", b.TempDir())
	must(Engine())
	for b.Loop() {
		must(Engine())
	}
}
