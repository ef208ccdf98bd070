package editor

import (
	"cmp"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"net/url"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/store"
	"taryfy/cmd/taryfy/internal/publish"
	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/source/read"
)

const (
	publishedFile = store.Own + "/published"
	zipName       = "strona.zip"
)

var targetKinds = map[string]host.Kind{"sftp": publish.SFTP, "ftps": publish.FTPS, "folder": publish.Folder, "zip": publish.ZIP}

// publication asks where the site is to go, and sends or verifies it.
func (s *server) publication(v *visit) error {
	if running := s.sending.Load(); running != nil && !running.state().Ended {
		return v.goTo("publikacja/postep")
	}
	form, err := v.values()
	if err != nil {
		return err
	}
	survey := s.survey(nil)
	settings := survey.Site.Settings
	if form == nil {
		form = targetForm(settings)
	}
	if slices.Contains([]string{"send", "try", "verify"}, v.action) {
		options := publish.Options{Source: s.site.Dir, Today: s.Today(), DryRun: v.action == "try"}
		address := strings.TrimSpace(form.Get("address"))
		if !strings.Contains(address, "://") && (address != "" || v.action == "verify") {
			address = "https://" + address
		}
		if options.BaseURL, err = publish.PublicAddress(address); err == nil && v.action != "verify" {
			options.To, err = s.target(form, settings)
		}
		if err != nil {
			return refusal{http.StatusUnprocessableEntity, diag.TextOf(err)}
		}
		s.startSending(v.action, options)
		return v.goTo("publikacja/postep")
	}
	data := struct {
		Form             url.Values
		Approved, Drafts []entry
		Errors           []finding
		Kinds            []string
	}{Form: form, Errors: s.findings(survey.Problems.WithoutWarnings()), Kinds: []string{"sftp", "ftps", "zip", "folder"}}
	for _, file := range survey.Tariffs {
		if e := s.entryOf(file); e.Draft() {
			data.Drafts = append(data.Drafts, e)
		} else {
			data.Approved = append(data.Approved, e)
		}
	}
	return v.show("publication", data)
}

func targetForm(settings read.Settings) url.Values {
	form := url.Values{"kind": {"sftp"}, "address": {settings.BaseURL}}
	target, err := publish.ParseTarget(settings.PublishTo)
	if err != nil || settings.PublishTo == "" {
		return form
	}
	for name, kind := range targetKinds {
		if kind == target.Kind {
			form.Set("kind", name)
		}
	}
	if target.Kind == publish.Folder {
		form.Set("folder_path", target.Path)
	} else if target.Kind != publish.ZIP {
		form["host"], form["user"], form["path"] = []string{target.Host}, []string{target.User}, []string{target.Path}
		if target.Port != 0 {
			form.Set("host", net.JoinHostPort(target.Host, strconv.Itoa(target.Port)))
		}
	}
	return form
}

// target returns the form's destination as package publish takes it.
func (s *server) target(form url.Values, settings read.Settings) (string, error) {
	field := func(name string) string { return strings.Trim(form.Get(name), "\" \t\u00a0") }
	target := publish.Target{Kind: targetKinds[field("kind")], User: field("user"), Host: field("host"), Path: field("path")}
	switch field("kind") {
	case "zip":
		if known, err := publish.ParseTarget(settings.PublishTo); err == nil && known.Kind == publish.ZIP {
			return "", nil
		}
		return filepath.Join(s.site.Dir, zipName), nil
	case "folder":
		if folder := cmp.Or(field("folder_path"), "public"); !filepath.IsAbs(folder) {
			return filepath.Join(s.site.Dir, folder), nil
		}
		return field("folder_path"), nil
	}
	if _, name, pasted := strings.Cut(target.Host, "://"); pasted {
		target.Host = strings.TrimSuffix(name, "/")
	}
	if target.Host == "" || target.User == "" {
		return "", diag.Say("editor.server-missing")
	}
	if name, port, err := net.SplitHostPort(target.Host); err == nil {
		if target.Port, err = strconv.Atoi(port); err != nil {
			return "", diag.Say("editor.bad-port")
		}
		target.Host = name
	}
	_, err := publish.ParseTarget(target.String())
	return target.String(), err
}

// downloadZIP sends the archive that has just been made, if it lies in the site's folder.
func (s *server) downloadZIP(v *visit) error {
	if _, err := fs.Stat(s.site.FS(), zipName); err != nil {
		return fs.ErrNotExist
	}
	v.attach(zipName, "application/zip")
	http.ServeFileFS(v.w, v.Request, s.site.FS(), zipName)
	return nil
}

// sourcesVersion changes with any file that the public would see a change of.
func (s *server) sourcesVersion() string {
	var listing []byte
	for _, folder := range []string{"tariffs", "content"} {
		_ = fs.WalkDir(s.site.FS(), folder, func(name string, item fs.DirEntry, err error) error { // what cannot be listed is not published
			if err != nil || item.IsDir() || strings.HasPrefix(item.Name(), provisional+"-") {
				return nil
			}
			if info, err := item.Info(); err == nil {
				listing = fmt.Appendln(listing, name, info.Size(), info.ModTime().UnixNano())
			}
			return nil
		})
	}
	return store.Version(listing)
}

func (s *server) changedSincePublished() bool {
	var published string
	s.site.ReadJSON(publishedFile, &published)
	return published != s.sourcesVersion()
}
