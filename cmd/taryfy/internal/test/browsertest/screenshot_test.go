package browsertest

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

var screenshot = flag.Bool("screenshot", false, "take docs/screenshot.png anew")

func TestScreenshot(t *testing.T) {
	if !*screenshot {
		t.Skip("add -screenshot to take the README's picture")
	}
	tab := newTab(t)
	tab.do(chromedp.EmulateViewport(1100, 765))
	tab.open(publish(t, sitetest.Real, sitetest.Day) + sokoly + "#m3=20")
	tab.total("237,86 zł")
	if err := os.WriteFile(filepath.Join(sitetest.Real, "docs", "screenshot.png"), run(tab, chromedp.CaptureScreenshot()), 0o600); err != nil {
		t.Fatal(err)
	}
}
