package assets

import (
	"io/fs"
	"path"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/site/theme"
)

// EmbedScript is named in other sites' pages, so its address never changes.
const EmbedScript = "embed.js"

var entryPoints = []string{styleEntry, "page.ts", "tariff.ts", "comparison.ts", "embed.ts"}

const (
	styleEntry = "style.css"
	namespace  = "static"
	// goRuntime is the import that stands for the toolchain's wasm_exec.js.
	goRuntime = "go-runtime"
)

func (s *Set) bundle(folder theme.Folder, execJS []byte) error {
	var imports styleImports
	result := api.Build(api.BuildOptions{
		EntryPoints: entryPoints, Outdir: "out", Bundle: true, Format: api.FormatIIFE, Charset: api.CharsetASCII,
		MinifyWhitespace: true, MinifySyntax: true, MinifyIdentifiers: true, LegalComments: api.LegalCommentsEndOfFile,
		// The first versions with DecompressionStream.
		Engines: []api.Engine{{Name: api.EngineChrome, Version: "80"}, {Name: api.EngineFirefox, Version: "113"}, {Name: api.EngineSafari, Version: "16.4"}},
		Plugins: []api.Plugin{{Name: namespace, Setup: func(build api.PluginBuild) {
			build.OnResolve(api.OnResolveOptions{Filter: "."}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
				resolved, err := resolve(args)
				if err == nil && args.Kind == api.ResolveCSSImportRule {
					text, _ := folder.Text(args.Importer) // which has just been loaded
					// The bundler asks only once about a path that a file repeats.
					err = imports.add(args.Importer, resolved.Path, max(strings.Count(text, args.Path), 1))
				}
				return resolved, err
			})
			build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: namespace}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
				return load(folder, args.Path, execJS)
			})
		}}},
	})
	var problems diag.List
	for _, message := range result.Errors {
		problems = append(problems, problem(folder, message))
	}
	if problems != nil {
		return problems
	}
	for _, output := range result.OutputFiles {
		content := marked(output.Contents) // regular expressions and licences keep their letters
		if name := path.Base(strings.ReplaceAll(output.Path, `\`, "/")); name == EmbedScript {
			s.Files = append(s.Files, site.Bytes(name, content))
		} else {
			s.Add(name, content)
		}
	}
	return nil
}

// resolve keeps every import inside the static folder.
func resolve(args api.OnResolveArgs) (api.OnResolveResult, error) {
	name := path.Join(path.Dir(args.Importer), args.Path)
	switch {
	case args.Path == goRuntime:
		name = goRuntime
	case args.Kind == api.ResolveCSSURLToken && (strings.Contains(args.Path, ":") || strings.HasPrefix(args.Path, "#")):
		return api.OnResolveResult{Path: args.Path, External: true}, nil
	case !fs.ValidPath(name) || strings.ContainsAny(name, `\:`):
		return api.OnResolveResult{}, diag.Say("site.outside-static", "path", args.Path)
	case args.Kind == api.ResolveCSSURLToken: // a copied file, seen from the assets folder
		return api.OnResolveResult{Path: "../" + name, External: true}, nil
	case path.Ext(name) == "":
		name += ".ts"
	}
	return api.OnResolveResult{Path: name, Namespace: namespace}, nil
}

func load(folder theme.Folder, name string, execJS []byte) (api.OnLoadResult, error) {
	if name == goRuntime {
		text := "/*! Includes wasm_exec.js, copyright The Go Authors, under Go's BSD-style licence. */\n" + string(execJS)
		return api.OnLoadResult{Contents: &text, Loader: api.LoaderJS}, nil
	}
	text, err := folder.Text(name)
	if err == nil {
		err = withinLimits(folder.Path(name), text)
	}
	if path.Ext(name) == ".css" {
		return api.OnLoadResult{Contents: &text, Loader: api.LoaderCSS}, err
	}
	return api.OnLoadResult{Contents: &text, Loader: api.LoaderTS}, err
}

func problem(folder theme.Folder, message api.Message) diag.Diagnostic {
	found := diag.At(diag.Position{File: folder.Own}, diag.Verbatim(message.Text))
	if cause, ours := message.Detail.(error); ours {
		if placed := diag.Placed(cause); placed != nil {
			return placed[0]
		}
		found.Message = diag.TextOf(cause)
	}
	if at := message.Location; at != nil {
		found.Position = diag.Position{File: folder.Path(strings.TrimPrefix(at.File, namespace+":")), Line: at.Line, Column: at.Column + 1}
		found.Source = at.LineText
	}
	return found
}
