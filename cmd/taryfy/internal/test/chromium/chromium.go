// Package chromium starts a browser for tests, and audits its pages with axe-core.
package chromium

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// Lacking skips a test that needs a tool, except in CI.
func Lacking(tb testing.TB, tool string, err error) {
	tb.Helper()
	if os.Getenv("CI") != "" {
		tb.Fatalf("%s is needed: %v", tool, err)
	}
	tb.Skipf("skipped, as there is no %s: %v", tool, err)
}

// Find returns the browser's path: $CHROMIUM, or one on PATH.
func Find() (path string, err error) {
	for _, name := range []string{os.Getenv("CHROMIUM"), "chromium-browser", "google-chrome", "chromium"} {
		if path, err = exec.LookPath(name); err == nil {
			break
		}
	}
	return path, err
}

// Start runs a browser with an empty profile. Its tabs are contexts made from the one returned.
func Start(path string) (browser context.Context, stop func(), err error) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("lang", "en-US"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	browser, stopBrowser := chromedp.NewContext(allocator)
	return browser, func() { stopBrowser(); stopAllocator() }, chromedp.Do(browser)
}

// Violations returns what axe-core finds wrong with a tab's page as it stands.
func Violations(tab context.Context, tb testing.TB) []string {
	tb.Helper()
	axe, err := os.ReadFile(filepath.Join(sitetest.Real, ".ci", "node_modules", "axe-core", "axe.min.js"))
	if err != nil {
		Lacking(tb, "axe-core (run npm ci in .ci)", err)
	}
	found, err := chromedp.Run(tab, chromedp.Evaluate[[]string](string(axe)+`;
		axe.run({preload: false, iframes: false, resultTypes: ["violations"]}).then(result =>
			result.violations.map(v => v.id + ": " + v.nodes[0].html.slice(0, 200) + " " + v.nodes[0].failureSummary))`, chromedp.EvalAwaitPromise))
	if err != nil {
		tb.Fatal(err)
	}
	return found
}
