package host

import (
	"os"
	"slices"
	"strings"
	"time"

	"github.com/zalando/go-keyring"

	"taryfy/cmd/taryfy/internal/diag"
)

// The environment variables that stand in for questions.
const (
	PasswordVariable = "TARYFY_PASSWORD" // the account's password, or the key's passphrase
	KeyVariable      = "TARYFY_SSH_KEY"  // the file of a private key
)

// Topic is what a question is about.
type Topic string

// The topics of questions.
const (
	Password     Topic = "password"
	Passphrase   Topic = "passphrase"
	Trust        Topic = "trust"
	Overwrite    Topic = "overwrite"
	CreateFolder Topic = "create-folder"
)

// Question is an error that the user's answer can mend. No connection waits for
// that answer: the caller hands it to Access.Grant and starts again.
type Question struct {
	Kind        Topic
	Text        diag.Text // what to ask
	Problem     diag.Text // what to say if there is no answer
	Fingerprint string    // for Trust
	Paths       []string  // for Overwrite
}

func (q *Question) Error() string { return q.Problem.EN }
func (q *Question) Unwrap() error { return q.Problem }

// Secret reports whether the answer is a text to hide, and not a yes or no.
func (q Question) Secret() bool { return q.Kind == Password || q.Kind == Passphrase }

// Answer is the user's answer to a Question.
type Answer struct {
	Yes      bool
	Secret   string
	Remember bool // keep the password in the system's keyring, once it has worked
}

// Access is what the user has given and allowed so far.
type Access struct {
	Trust string // the fingerprint of a server's key or certificate to accept
	Yes   bool   // any file may be overwritten, and a missing folder made

	// Warnings tell of what could not be remembered.
	Warnings []diag.Text

	password, passphrase string
	remember, refused    bool
	create               bool
	overwrite            []string
}

// Grant takes in an answer, and reports whether it lets the work go on.
func (a *Access) Grant(q *Question, answer Answer) bool {
	if q.Secret() && answer.Secret == "" || !q.Secret() && !answer.Yes {
		return false
	}
	switch q.Kind {
	case Password:
		a.password, a.remember = answer.Secret, answer.Remember
	case Passphrase:
		a.passphrase = answer.Secret
	case Trust:
		a.Trust = q.Fingerprint
	case Overwrite:
		a.overwrite = append(a.overwrite, q.Paths...)
		slices.Sort(a.overwrite)
	case CreateFolder:
		a.create = true
	}
	return true
}

// MayOverwrite returns a question about those of the files that the user has not yet given up.
func (a *Access) MayOverwrite(paths []string) error {
	paths = slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		_, granted := slices.BinarySearch(a.overwrite, path)
		return granted
	})
	if a.Yes || len(paths) == 0 {
		return nil
	}
	return &Question{
		Kind: Overwrite, Paths: paths,
		Text:    diag.Say("publish.ask-replace-files", "names", Few(paths)),
		Problem: diag.Say("publish.files-in-the-way", "names", Few(paths)),
	}
}

// Few lists the first few of many names.
func Few(names []string) string {
	const most = 8
	if len(names) > most {
		return strings.Join(names[:most], ", ") + ", ..."
	}
	return strings.Join(names, ", ")
}

const keyringService = "taryfy"

// passwordFor looks in the answers, the environment and the keyring, in that order.
func (a *Access) passwordFor(t Target) (string, error) {
	if a.password == "" {
		a.password = os.Getenv(PasswordVariable)
	}
	if a.password == "" && !a.refused {
		a.password, _ = inKeyring(func() (string, error) { return keyring.Get(keyringService, t.account()) })
	}
	if a.password != "" {
		return a.password, nil
	}
	return "", &Question{
		Kind:    Password,
		Text:    diag.Say("publish.ask-password", "user", t.User, "host", t.Host),
		Problem: diag.Say("publish.needs-password", "host", t.Host, "user", t.User),
	}
}

// wrongPassword asks again, unless the environment would only give the same.
func (a *Access) wrongPassword(t Target) error {
	problem := diag.Say("publish.wrong-password", "host", t.Host, "user", t.User)
	if a.password == os.Getenv(PasswordVariable) {
		return problem
	}
	a.password, a.refused = "", true
	return &Question{
		Kind: Password, Problem: problem,
		Text: diag.Say("publish.ask-password-again", "user", t.User, "host", t.Host),
	}
}

// loggedIn keeps the password that has just worked, if the user wants that.
func (a *Access) loggedIn(t Target) {
	if !a.remember {
		return
	}
	a.remember = false
	password := a.password
	if _, err := inKeyring(func() (string, error) { return "", keyring.Set(keyringService, t.account(), password) }); err != nil {
		a.Warnings = append(a.Warnings, diag.Say("publish.no-keyring"))
	}
}

// inKeyring gives up on a keyring that waits for a window which nobody sees.
func inKeyring(call func() (string, error)) (string, error) {
	type result struct {
		secret string
		err    error
	}
	done := make(chan result, 1)
	go func() {
		secret, err := call()
		done <- result{secret, err}
	}()
	select {
	case r := <-done:
		return r.secret, r.err
	case <-time.After(Patience):
		return "", os.ErrDeadlineExceeded
	}
}
