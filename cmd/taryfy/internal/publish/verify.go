package publish

import (
	"cmp"
	"context"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/verify"
	"taryfy/cmd/taryfy/internal/site/artifact"
	"taryfy/cmd/taryfy/internal/source/catalog"
)

// Verdict is how the public site differs from a build.
type Verdict = verify.Verdict

// ErrNoAddress means that none was given, and the settings have none.
var ErrNoAddress error = diag.Say("the site's public address is not known", "publiczny adres strony nie jest znany")

// Verify compares the public site, at Options.BaseURL or else at its own address,
// with what a build makes now.
func Verify(ctx context.Context, o Options) (Verdict, error) {
	var address string
	site, err := o.load(func(site *catalog.Site) (err error) {
		if address, err = PublicAddress(cmp.Or(o.BaseURL, site.Settings.BaseURL)); address == "" {
			return cmp.Or(err, ErrNoAddress)
		}
		return nil
	})
	if err != nil {
		return Verdict{}, err
	}
	builtFor := site.Settings.BaseURL
	if address != builtFor && verify.NamesItself(ctx, address) { // as after build --base-url
		builtFor = address
	}
	files, err := site.render(builtFor)
	if err != nil {
		return Verdict{}, err
	}
	return o.verify(ctx, address, files)
}

func (o Options) verify(ctx context.Context, address string, files []artifact.File) (Verdict, error) {
	return verify.Site(ctx, address, files, o.begin(diag.Say("Checking the public site", "Sprawdzanie strony publicznej")))
}
