package publish

import (
	"path/filepath"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/read"
)

// target returns where the site goes. A folder's or an archive's path is made absolute.
func (o Options) target(settings read.Settings) (Target, error) {
	text, base := o.To, "."
	if text == "" {
		text, base = settings.PublishTo, o.Source
	}
	if text == "" {
		return Target{}, ErrNoTarget
	}
	target, err := ParseTarget(text)
	switch {
	case err != nil && o.To == "":
		return Target{}, diag.Say("publish.bad-saved-target", "settings-file", o.settingsFile(), "cause", err)
	case err != nil || target.IsServer():
		return target, err
	case !filepath.IsAbs(target.Path):
		target.Path = filepath.Join(base, target.Path)
	}
	target.Path, err = filepath.Abs(target.Path)
	return target, err
}

func (o Options) settingsFile() string { return filepath.Join(o.Source, "content", "site.yaml") }

// PublicAddress returns an address as the root of a site. An empty one stays empty.
func PublicAddress(text string) (string, error) {
	if text == "" {
		return "", nil
	}
	address, valid := read.BaseURL(text)
	if !valid {
		return "", diag.Say("publish.bad-base-url")
	}
	return address, nil
}

// remember puts a new target and a new address into the settings, and says so.
func (o Options) remember(settings read.Settings, target Target) []diag.Text {
	remembered, err := (Options{Source: o.Source}).target(settings)
	newTarget, newAddress := err != nil || remembered != target, o.BaseURL != "" && o.BaseURL != settings.BaseURL
	if err = nil; newTarget {
		err = edit.SetSetting(o.Source, "publish_to", o.portable(target))
	}
	if newAddress && err == nil {
		err = edit.SetSetting(o.Source, "base_url", o.BaseURL)
	}
	switch {
	case err != nil:
		return []diag.Text{diag.Say("publish.settings-not-saved", "cause", err)}
	case newTarget && newAddress:
		return []diag.Text{diag.Say("publish.target-and-address-saved")}
	case newTarget:
		return []diag.Text{diag.Say("publish.target-saved")}
	case newAddress:
		return []diag.Text{diag.Say("publish.address-saved")}
	}
	return nil
}

// portable words a path within the site's folder so that the folder can be moved.
func (o Options) portable(target Target) string {
	if source, err := filepath.Abs(o.Source); err == nil && !target.IsServer() {
		if path, err := filepath.Rel(source, target.Path); err == nil && filepath.IsLocal(path) {
			return "./" + filepath.ToSlash(path)
		}
	}
	return target.String()
}
