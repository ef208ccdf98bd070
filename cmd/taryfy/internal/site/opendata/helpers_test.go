package opendata_test

import (
	"bytes"
	"io"
	"testing"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/civil"
	"taryfy/wasm/view"
)

func load(tb testing.TB, source string, today civil.Date) (site *figures.Site, polish *view.View) {
	tb.Helper()
	catalogue, err := theme.Messages(source, "pl")
	if err != nil {
		tb.Fatal(err)
	}
	return figures.New(sitetest.Load(tb, source, today), today), &view.View{Catalogue: catalogue, Site: "Nasza strona"}
}

func written(tb testing.TB, write func(io.Writer) error) []byte {
	tb.Helper()
	var out bytes.Buffer
	if err := write(&out); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}
