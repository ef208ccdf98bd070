package pages

import (
	"errors"
	"io/fs"
	"net/http"
	"path"
	"path/filepath"
	"sync"

	"github.com/evanw/esbuild/pkg/api"

	static "taryfy/static/editor"
)

var contentTypes = map[string]string{".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}

var bundles = sync.OnceValues(func() (map[string][]byte, error) {
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{"editor.ts", "editor.css", "icon.svg"}, Outdir: "out", Bundle: true, Format: api.FormatIIFE,
		Charset: api.CharsetUTF8, Target: api.ES2020,
		Plugins: []api.Plugin{{Name: "editor", Setup: func(build api.PluginBuild) {
			build.OnResolve(api.OnResolveOptions{Filter: "."}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
				return api.OnResolveResult{Path: path.Base(args.Path), Namespace: "editor"}, nil
			})
			build.OnLoad(api.OnLoadOptions{Filter: "."}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
				content, err := fs.ReadFile(static.Files, args.Path)
				loaders := map[string]api.Loader{".ts": api.LoaderTS, ".css": api.LoaderCSS, ".svg": api.LoaderCopy}
				return api.OnLoadResult{Contents: new(string(content)), Loader: loaders[path.Ext(args.Path)]}, err
			})
		}}},
	})
	if len(result.Errors) > 0 {
		return nil, errors.New(result.Errors[0].Text)
	}
	files := map[string][]byte{}
	for _, file := range result.OutputFiles {
		files[filepath.Base(file.Path)] = file.Contents
	}
	return files, nil
})

// Assets serves editor.js, editor.css and icon.svg, by the path's value "name".
func (s *Set) Assets() http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		files, err := bundles()
		if name := r.PathValue("name"); err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
		} else if files[name] == nil {
			http.NotFound(w, r)
		} else {
			w.Header().Set("Content-Type", contentTypes[path.Ext(name)])
			w.Header().Set("Cache-Control", "private, max-age=86400") // the address lasts for one run
			_, _ = w.Write(files[name])                               // fails only if the browser has left
		}
	})
}
