package verify

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
)

// policy is one Content-Security-Policy: sources by directive, in lower case.
type policy map[string][]string

// blocked returns what the pages need and the headers deny, in a policy's own words.
// A browser enforces every one of several policies.
func blocked(headers []string, address string) (needs []string) {
	site, err := url.Parse(strings.ToLower(address))
	if err != nil {
		return nil
	}
	for text := range strings.SplitSeq(strings.ToLower(strings.Join(headers, ",")), ",") {
		p := policy{}
		for directive := range strings.SplitSeq(text, ";") {
			if words := strings.Fields(directive); len(words) > 0 && p[words[0]] == nil {
				p[words[0]] = words[1:]
			}
		}
		needs = append(needs, p.denies(site)...)
	}
	slices.Sort(needs)
	return slices.Compact(needs)
}

func (p policy) denies(site *url.URL) (needs []string) {
	for _, kind := range [][]string{{"script-src-elem", "script-src"}, {"style-src-elem", "style-src"}, {"connect-src"}} {
		name, sources := p.governing(kind...)
		if sources == nil {
			continue
		}
		if kind[0] == "script-src-elem" && slices.Contains(sources, "'strict-dynamic'") {
			needs = append(needs, name+" 'self' (- 'strict-dynamic')")
		} else if !slices.ContainsFunc(sources, func(source string) bool { return admits(source, site) }) {
			needs = append(needs, name+" 'self'")
		}
	}
	if _, sources := p.governing("script-src"); sources != nil &&
		!slices.Contains(sources, "'wasm-unsafe-eval'") && !slices.Contains(sources, "'unsafe-eval'") {
		needs = append(needs, "script-src 'wasm-unsafe-eval'")
	}
	if flags := p["sandbox"]; flags != nil && (!slices.Contains(flags, "allow-scripts") || !slices.Contains(flags, "allow-same-origin")) {
		needs = append(needs, "sandbox allow-scripts allow-same-origin")
	}
	if slices.Contains(p["require-trusted-types-for"], "'script'") {
		needs = append(needs, "innerHTML (- require-trusted-types-for)")
	}
	return needs
}

// governing returns the sources of the first of the directives that the policy has,
// or else of default-src, with the directive in which to allow more.
func (p policy) governing(names ...string) (name string, sources []string) {
	for _, name = range names {
		if p[name] != nil {
			return name, p[name]
		}
	}
	return name, p["default-src"]
}

// admits reports whether a source expression covers the site's assets.
func admits(source string, site *url.URL) bool {
	fits := func(scheme string) bool { return scheme == site.Scheme || scheme == "http" }
	if source == "'self'" || source == "*" {
		return true
	}
	if scheme, alone := strings.CutSuffix(source, ":"); alone {
		return fits(scheme)
	}
	if scheme, rest, found := strings.Cut(source, "://"); found && fits(scheme) {
		source = rest
	}
	authority, folder, _ := strings.Cut(source, "/")
	name, port, _ := strings.Cut(authority, ":")
	usual := map[string]string{"http": "80", "https": "443"}[site.Scheme]
	suffix, wild := strings.CutPrefix(name, "*")
	return (name == site.Hostname() || wild && strings.HasSuffix(site.Hostname(), suffix)) &&
		(port == "*" || cmp.Or(port, usual) == cmp.Or(site.Port(), usual)) &&
		(folder == "" || strings.HasSuffix(folder, "/") && strings.HasPrefix(site.Path+"assets/", "/"+folder))
}
