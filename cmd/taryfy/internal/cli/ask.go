package cli

import (
	"bufio"
	"os"
	"slices"
	"strings"

	"golang.org/x/term"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish"
)

// asker returns nil where nobody is at a terminal to answer, so that a script never waits.
func (r *siteRun) asker() func(publish.Question) (publish.Answer, error) {
	keyboard := int(os.Stdin.Fd())
	state, err := term.GetState(keyboard)
	if err != nil {
		return nil
	}
	lines := bufio.NewReader(os.Stdin)
	return func(question publish.Question) (publish.Answer, error) {
		r.progress.Clear()
		answered := make(chan publish.Answer, 1)
		go func() { answered <- r.ask(question, keyboard, lines) }()
		select {
		case answer := <-answered:
			return answer, nil
		case <-r.ctx.Done():
			_ = term.Restore(keyboard, state) // or the terminal would go on hiding what is typed
			r.tellLines("\n")
			return publish.Answer{}, r.ctx.Err()
		}
	}
}

// ask takes the end of input for a no.
func (a *app) ask(question publish.Question, keyboard int, lines *bufio.Reader) publish.Answer {
	confirm := func(text string) bool {
		a.tellLines(diag.Printable(text) + a.say("cli.yes-or-no"))
		line, _ := lines.ReadString('\n')
		return slices.Contains([]string{"y", "yes", "t", "tak"}, strings.ToLower(strings.TrimSpace(line)))
	}
	if !question.Secret() {
		return publish.Answer{Yes: confirm(question.Text.In(a.lang))}
	}
	a.tellLines(diag.Printable(question.Text.In(a.lang)) + ": ")
	secret, _ := term.ReadPassword(keyboard)
	a.tellLines("\n")
	return publish.Answer{Secret: string(secret), Remember: question.Kind == publish.Password && len(secret) > 0 &&
		confirm(a.say("cli.ask-keyring"))}
}
