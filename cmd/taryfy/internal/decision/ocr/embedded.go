//go:build release

package ocr

import (
	"context"
	_ "embed" // for the directives below
)

// These files are never in the tree: cmd/release supplies them in an overlay.
var (
	//go:embed tesseract-core.wasm
	embeddedCode []byte
	//go:embed pol.traineddata.gz
	embeddedModel []byte
)

func recogniser(context.Context) (code, packedModel []byte, err error) {
	return embeddedCode, embeddedModel, nil
}
