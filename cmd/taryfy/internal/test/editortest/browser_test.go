package editortest

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"taryfy/cmd/taryfy/internal/test/chromium"
)

// tab is a browser of its own, which counts a person's clicks and entries.
type tab struct {
	testing.TB
	ctx  context.Context
	acts int
}

func newTab(tb testing.TB) *tab {
	tb.Helper()
	path, err := chromium.Find()
	if err != nil {
		chromium.Lacking(tb, "Chromium", err)
	}
	browser, stop, err := chromium.Start(path)
	if tb.Cleanup(stop); err != nil {
		tb.Fatal(err)
	}
	t := &tab{TB: tb, ctx: browser}
	t.do(chromedp.EmulateViewport(1280, 800))
	return t
}

func run[T any](t *tab, action chromedp.Action[T]) T {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.ctx, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func (t *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	run(t, chromedp.Steps(steps...))
}

// selected is the script for the first element that a selector finds.
func selected(selector string) string {
	quoted, _ := json.Marshal(selector)
	return fmt.Sprintf("document.querySelector(%s)", quoted)
}

func (t *tab) is(expression string) bool {
	holds, _ := chromedp.Run(t.ctx, chromedp.Evaluate[bool]("Boolean("+expression+")")) // an error means that a page is on its way
	return holds
}

func (t *tab) await(expression string) {
	t.Helper()
	for deadline := time.Now().Add(patience); !t.is(expression); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("never true: %s, in: %.2000s", expression, t.text("body"))
		}
	}
}

// settle waits until the editor has answered and has nothing in progress.
func (t *tab) settle() {
	t.Helper()
	t.await(`"ready" in document.documentElement.dataset && !window.leaving && !document.querySelector("[aria-busy=true], [data-busy]")`)
}

func (t *tab) open(address string) {
	t.Helper()
	t.do(chromedp.Navigate(address))
	t.settle()
}

func (t *tab) text(selector string) string {
	t.Helper()
	return strings.Join(strings.Fields(run(t, chromedp.Evaluate[string](selected(selector)+`?.innerText ?? ""`))), " ")
}

func (t *tab) sees(texts ...string) {
	t.Helper()
	holds(t, t.text("body"), texts...)
}

func (t *tab) reach(selector string) {
	t.Helper()
	if !t.is(selected(selector) + `?.checkVisibility()`) {
		t.Fatalf("%s is not to be seen in: %.2000s", selector, t.text("body"))
	}
	t.is(selected(selector) + `.scrollIntoView({block: "center"})`)
	t.acts++
}

func (t *tab) click(selector string) {
	t.Helper()
	t.reach(selector)
	t.is(`window.leaving = ` + selected(selector) + `.matches("a")`)
	t.do(chromedp.Click(chromedp.CSS(selector)))
	t.settle()
}

// enter replaces a field's text.
func (t *tab) enter(name, text string) {
	t.Helper()
	selector := fmt.Sprintf("[name=%q]", name)
	t.reach(selector)
	t.is(selected(selector) + ".focus(), " + selected(selector) + ".select()")
	if _, err := chromedp.Call(t.ctx, input.InsertText, input.InsertTextParams{Text: text}); err != nil {
		t.Fatal(err)
	}
}

// mend enters a text unless the field has it already.
func (t *tab) mend(name, text string) {
	t.Helper()
	if !t.is(fmt.Sprintf("document.getElementsByName(%q)[0].value == %q", name, text)) {
		t.enter(name, text)
	}
}

// pressEnter sends the key as one event, which a page can cancel as it can a keyboard's.
func (t *tab) pressEnter() {
	t.Helper()
	key := input.DispatchKeyEventParams{Type: input.DispatchKeyEventTypeKeyDown, Key: "Enter", Text: "\r", WindowsVirtualKeyCode: 13}
	if _, err := chromedp.Call(t.ctx, input.DispatchKeyEvent, key); err != nil {
		t.Fatal(err)
	}
}

// choose hands a file to the page's file input.
func (t *tab) choose(name string, content []byte) {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o644); err != nil {
		t.Fatal(err)
	}
	t.reach("#files")
	t.acts++ // the button, then the file
	t.is("window.leaving = true")
	t.do(chromedp.SetUploadFiles(chromedp.CSS("#files"), []string{path}))
	t.settle()
}

// look audits the screen with axe-core and checks that it fits 1280 and 1024 px. With
// TARYFY_SCREENS set to a folder, it leaves a picture of each there.
func (t *tab) look(name string) {
	t.Helper()
	t.await(`[...document.images].every(image => (image.loading = "eager") && image.complete)`)
	if !t.is(`[...document.images].every(image => image.naturalWidth > 0)`) {
		t.Errorf("%s has a broken picture", name)
	}
	for _, violation := range chromium.Violations(t.ctx, t) {
		t.Errorf("%s: %s", name, violation)
	}
	for _, width := range []int64{1024, 1280} {
		t.do(chromedp.EmulateViewport(width, 800))
		if t.is(`[document.documentElement, ...document.querySelectorAll(".sheet")].some(e => e.scrollWidth > e.clientWidth)`) {
			t.Errorf("%s does not fit %d px", name, width)
		}
		if folder := os.Getenv("TARYFY_SCREENS"); folder != "" {
			t.is("scrollTo(0, 0)")
			t.save(filepath.Join(folder, fmt.Sprintf("%s-%d.png", name, width)), chromedp.FullScreenshot(100))
		}
	}
}

// lookAtPassing is look for a screen that would move on by itself.
func (t *tab) lookAtPassing(name string, p *page) {
	t.Helper()
	t.open(p.Address + "kosz")
	quoted, _ := json.Marshal(p.body)
	t.is(`fetch = () => new Promise(() => {}), document.documentElement.innerHTML = ` + string(quoted))
	t.await(`document.styleSheets.length`)
	t.look(name)
}

func (t *tab) save(path string, picture chromedp.Action[[]byte]) {
	t.Helper()
	if err := os.WriteFile(path, run(t, picture), 0o644); err != nil {
		t.Fatal(err)
	}
}
