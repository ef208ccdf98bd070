package editortest

import (
	"bytes"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"golang.org/x/net/html"

	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/words"
)

// page is what a browser without scripts has on its screen.
type page struct {
	*running
	url    *url.URL
	status int
	body   string
	root   *html.Node
}

func (r *running) send(request *http.Request, err error) *page {
	r.Helper()
	if err != nil {
		r.Fatal(err)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		r.Fatal(err)
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	p := &page{running: r, url: response.Request.URL, status: response.StatusCode, body: string(body)}
	p.root, _ = html.Parse(bytes.NewReader(body))
	if strings.HasPrefix(response.Header.Get("Content-Type"), "text/html") {
		holds(r, p.body, "!"+words.Missing, "!ZgotmplZ")
	}
	return p
}

// open goes to an address under the editor's.
func (r *running) open(address string) *page {
	r.Helper()
	return r.send(http.NewRequest(http.MethodGet, r.Address+address, nil))
}

func (r *running) post(address string, fields url.Values, headers ...string) *page {
	r.Helper()
	request, err := http.NewRequest(http.MethodPost, address, strings.NewReader(fields.Encode()))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	for pair := range slices.Chunk(headers, 2) {
		request.Header.Set(pair[0], pair[1])
	}
	return r.send(request, err)
}

// upload sends files, given as names and contents in turn.
func (r *running) upload(address string, files ...string) *page {
	r.Helper()
	var body bytes.Buffer
	writer := multipart.NewWriter(&body)
	for pair := range slices.Chunk(files, 2) {
		part, _ := writer.CreateFormFile("files", pair[0])
		_, _ = io.WriteString(part, pair[1])
	}
	writer.Close()
	request, err := http.NewRequest(http.MethodPost, r.Address+address, &body)
	request.Header.Set("Content-Type", writer.FormDataContentType())
	return r.send(request, err)
}

// settled reloads the page until nothing on it is in progress.
func (p *page) settled() *page {
	p.Helper()
	for deadline := time.Now().Add(patience); strings.Contains(p.body, "data-busy"); time.Sleep(20 * time.Millisecond) {
		if p = p.reload(); time.Now().After(deadline) {
			p.Fatalf("still busy: %s", p.text())
		}
	}
	return p
}

func (p *page) reload() *page {
	p.Helper()
	return p.send(http.NewRequest(http.MethodGet, p.url.String(), nil))
}

func (p *page) text() string { return sitetest.Text(p.root) }

func (p *page) shows(texts ...string) *page {
	p.Helper()
	holds(p, p.text(), texts...)
	return p
}

func has(node *html.Node, attribute string) bool {
	return slices.ContainsFunc(node.Attr, func(a html.Attribute) bool { return a.Key == attribute })
}

func (p *page) element(tag, label string) *html.Node {
	p.Helper()
	for node := range p.root.Descendants() {
		if node.Data == tag && node.Type == html.ElementNode && strings.HasPrefix(sitetest.Text(node), label) {
			return node
		}
	}
	p.Fatalf("there is no <%s> %q in: %.2000s", tag, label, p.text())
	return nil
}

// follow clicks the first link that begins with a text.
func (p *page) follow(label string) *page {
	p.Helper()
	address, _ := p.url.Parse(sitetest.Attribute(p.element("a", label), "href"))
	return p.send(http.NewRequest(http.MethodGet, address.String(), nil))
}

// form returns what a button would send, after changes given as names and values in
// turn. A name that is repeated gets several values.
func (p *page) form(button string, changes ...string) (action string, fields url.Values) {
	p.Helper()
	pressed := p.element("button", button)
	form := pressed
	for form.Data != "form" {
		form = form.Parent
	}
	fields, names := url.Values{"do": {sitetest.Attribute(pressed, "value")}}, map[string]bool{"do": true}
	for node := range form.Descendants() {
		name, kind := sitetest.Attribute(node, "name"), sitetest.Attribute(node, "type")
		switch names[name] = true; {
		case node.Data == "input" && (kind != "checkbox" && kind != "radio" || has(node, "checked")):
			fields.Add(name, sitetest.Attribute(node, "value"))
		case node.Data == "textarea" && node.FirstChild != nil:
			fields.Add(name, strings.ReplaceAll(node.FirstChild.Data, "\n", "\r\n"))
		case node.Data == "option" && has(node, "selected"):
			fields.Add(sitetest.Attribute(node.Parent, "name"), sitetest.Attribute(node, "value"))
		}
	}
	for pair := range slices.Chunk(changes, 2) {
		if fields.Del(pair[0]); !names[pair[0]] {
			p.Fatalf("the form has no field %s, only %v", pair[0], names)
		}
	}
	for pair := range slices.Chunk(changes, 2) {
		fields.Add(pair[0], pair[1])
	}
	address, _ := p.url.Parse(sitetest.Attribute(form, "action"))
	return address.String(), fields
}

// press sends a form with the first button that begins with a text.
func (p *page) press(button string, changes ...string) *page {
	p.Helper()
	return p.post(p.form(button, changes...))
}

// types sends a form as the page's script does while a person types.
func (p *page) types(button string, changes ...string) *page {
	p.Helper()
	return p.press(button, append(changes, "do", "check")...)
}

func (p *page) value(button, name string) string {
	p.Helper()
	_, fields := p.form(button)
	return strings.Join(fields[name], "|")
}
