// Package browsertest walks built sites in Chromium. Every site is served from a
// sub-path, under a strict Content-Security-Policy, with the engine mislabelled.
package browsertest

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"taryfy/cmd/taryfy/internal/test/chromium"
)

// patience only ends a test that would otherwise hang.
const patience = 90 * time.Second

var stopBrowser = func() {}

func TestMain(m *testing.M) {
	defer func() { stopBrowser() }()
	m.Run()
}

var browser = sync.OnceValues(func() (context.Context, error) {
	path, err := chromium.Find()
	if err != nil {
		return nil, err
	}
	ctx, stop, err := chromium.Start(path)
	stopBrowser = stop
	return ctx, err
})

// tab is a phone-sized page. An error in its console fails the test.
type tab struct {
	testing.TB
	ctx          context.Context
	expectErrors bool
}

func newTab(tb testing.TB) *tab {
	tb.Helper()
	if _, err := chromium.Find(); err != nil {
		chromium.Lacking(tb, "Chromium", err)
	}
	parent, err := browser()
	if err != nil {
		tb.Fatal(err)
	}
	ctx, stop := chromedp.NewContext(parent, chromedp.WithNewWindow(true))
	t, messages, complaints := &tab{TB: tb, ctx: ctx}, chromedp.Console(ctx), make(chan []string)
	go func() {
		var texts []string
		for message, err := range messages {
			if err == nil && (message.Type == chromedp.ConsoleError || message.Type == chromedp.ConsoleException) {
				texts = append(texts, message.Text+" "+message.URL)
			}
		}
		complaints <- texts
	}()
	tb.Cleanup(func() {
		stop()
		if texts := <-complaints; texts != nil && !t.expectErrors {
			tb.Errorf("console: %q", texts)
		}
	})
	t.do(chromedp.EmulateViewport(320, 700))
	call(t, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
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

func call[P, R any](t *tab, command cdp.Command[P, R], params P) {
	t.Helper()
	if _, err := chromedp.Call(t.ctx, command, params); err != nil {
		t.Fatal(err)
	}
}

func (t *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	run(t, chromedp.Steps(steps...))
}

// script fills each %s with a value as JSON.
func script(source string, values ...any) (filled string) {
	for _, value := range values {
		text, _ := json.Marshal(value)
		before, after, _ := strings.Cut(source, "%s")
		filled, source = filled+before+string(text), after
	}
	return filled + source
}

func eval[T any](t *tab, expression string) T {
	t.Helper()
	return run(t, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// await waits until an expression is true.
func (t *tab) await(expression string) {
	t.Helper()
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		// An error may mean only that a page is on its way.
		if holds, _ := chromedp.Run(t.ctx, chromedp.Evaluate[bool]("Boolean("+expression+")")); holds {
			return
		}
	}
	t.Fatalf("never true: %s", expression)
}

// before runs a script ahead of each page's own.
func (t *tab) before(source string) {
	call(t, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: source})
}

// setClock stops the reader's clock at a time in RFC 3339.
func (t *tab) setClock(instant string) {
	t.before(script(`{ const now = Date.parse(%s); Date = class extends Date { constructor(...a) { super(...(a.length ? a : [now])) } } }`, instant))
}

// load opens a page afresh.
func (t *tab) load(address string) {
	t.Helper()
	t.do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
}

// open is load, and then waits for the engine if the page has one.
func (t *tab) open(address string) {
	t.Helper()
	t.load(address)
	t.await(`!document.getElementById("engine") || document.documentElement.dataset.engine`)
}

// text returns what is visible of an element, with single plain spaces.
func (t *tab) text(selector string) string {
	t.Helper()
	visible := script(`[...document.querySelectorAll(%s)].filter(e => e.checkVisibility()).map(e => e.innerText ?? e.textContent).join(" ")`, selector)
	return strings.Join(strings.Fields(eval[string](t, visible)), " ")
}

// sees checks that an element shows each text, or not where it begins with "!".
func (t *tab) sees(selector string, texts ...string) {
	t.Helper()
	t.await(`!document.querySelector("[aria-busy]")`)
	shown := t.text(selector)
	for _, text := range texts {
		if text, absent := strings.CutPrefix(text, "!"); strings.Contains(shown, text) == absent {
			t.Errorf("%s has %q: %t, in: %.1200s", selector, text, absent, shown)
		}
	}
}

// total checks the amount to pay.
func (t *tab) total(want string) {
	t.Helper()
	if got := t.text("output#total"); got != want {
		t.Errorf("total %q, want %q; problems: %s", got, want, t.text("#problems"))
	}
}

// unfold opens every section.
func (t *tab) unfold() {
	eval[chromedp.Void](t, `for (const section of document.querySelectorAll("details")) section.open = true`)
}

// reach scrolls to an element, opening the sections that it is folded in.
func (t *tab) reach(selector string) {
	t.Helper()
	if !eval[bool](t, script(`{ const e = document.querySelector(%s); 
		for (let d = e?.closest("details"); d; d = d.parentElement.closest("details")) d.open = true;
		e?.scrollIntoView({block: "center"}); e?.checkVisibility() ?? false }`, selector)) {
		t.Fatalf("%s is not to be seen", selector)
	}
}

func (t *tab) click(selector string) {
	t.Helper()
	t.reach(selector)
	t.do(chromedp.Click(chromedp.CSS(selector)))
}

// answer picks a radio button.
func (t *tab) answer(name, value string) {
	t.Helper()
	t.click(fmt.Sprintf("[name=%q][value=%q]", name, value))
}

// enter replaces a field's text, key by key.
func (t *tab) enter(id, text string) {
	t.Helper()
	t.reach("#" + id)
	eval[chromedp.Void](t, script(`{ const e = document.getElementById(%s); e.focus(); e.select() }`, id))
	t.do(chromedp.KeyEvent(kb.Backspace + text))
}

// choose sets a list or a date, whose pickers are the browser's own.
func (t *tab) choose(id, value string) {
	t.Helper()
	t.reach("#" + id)
	eval[chromedp.Void](t, script(`{ const e = document.getElementById(%s); e.value = %s; e.dispatchEvent(new Event("change", {bubbles: true})) }`, id, value))
}
