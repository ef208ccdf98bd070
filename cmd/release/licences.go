package main

import (
	"bytes"
	_ "embed" // for the notice
	"errors"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
)

const licenceFolder = "licences"

//go:embed notice.txt
var notice []byte

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([.-][a-z0-9.-]*)?$`)

// licences returns the terms of all that a target's binary holds of other people's work.
func (c *compiler) licences(t target) ([]member, error) {
	list, err := c.goCommand(t, "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}", program)
	if err != nil {
		return nil, err
	}
	goRoot, err := runGo(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	members := []member{
		{path.Join(licenceFolder, "README.txt"), 0o644, notice},
		{path.Join(licenceFolder, "tesseract-wasm/LICENSE.md"), 0o644, c.recogniserLicence},
	}
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(list + "go\t" + goRoot))) {
		if module, folder, found := strings.Cut(strings.TrimSpace(line), "\t"); found {
			terms, err := licencesIn(os.DirFS(folder), module)
			if err != nil {
				return nil, err
			}
			members = append(members, terms...)
		}
	}
	apache, err := apacheTerms(members)
	return append(members, apache), err
}

func licencesIn(folder fs.FS, module string) ([]member, error) {
	entries, err := fs.ReadDir(folder, ".")
	if err != nil {
		return nil, err
	}
	var members []member
	for _, entry := range entries {
		if name := entry.Name(); !entry.IsDir() && licenceName.MatchString(name) && path.Ext(name) != ".go" {
			content, err := fs.ReadFile(folder, name)
			if err != nil {
				return nil, err
			}
			members = append(members, member{path.Join(licenceFolder, module, name), 0o644, content})
		}
	}
	return members, nil
}

// apacheTerms takes the text of Tesseract's licence, which its packages leave out,
// from a module that has the same.
func apacheTerms(members []member) (member, error) {
	const end = "END OF TERMS AND CONDITIONS"
	for _, m := range members {
		if terms, _, found := bytes.Cut(m.content, []byte(end)); found && bytes.HasPrefix(bytes.TrimSpace(terms), []byte("Apache License")) {
			return member{path.Join(licenceFolder, "Apache-2.0.txt"), 0o644, slices.Concat(terms, []byte(end+"\n"))}, nil
		}
	}
	return member{}, errors.New("no module has the text of the Apache License")
}
