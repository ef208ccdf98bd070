package publish

import (
	"cmp"
	"context"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/verify"
	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/civil"
)

// Verdict is how the public site differs from a build.
type Verdict = verify.Verdict

// ErrNoAddress means that none was given, and the settings have none.
var ErrNoAddress error = diag.Say("publish.base-url-unknown")

// Verify compares the public site, at Options.BaseURL or else at its own address,
// with what a build makes now.
func Verify(ctx context.Context, o Options) (Verdict, error) {
	var address string
	site, err := o.load(ctx, func(site *catalog.Site) (err error) {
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
	verdict, err := o.verify(ctx, address, files)
	if err != nil || verdict.Uploaded.IsZero() || verdict.Faults != nil {
		return verdict, err
	}
	// Pages name the day of their build, so a day later all of them are stale. The
	// user is told if that is all. Poland is one or two hours ahead of the header.
	year, month, day := verdict.Uploaded.UTC().Add(90 * time.Minute).Date()
	if site.today = civil.Of(year, int(month), day); site.today < o.Today {
		if files, err := site.render(builtFor); err == nil {
			if then, err := o.verify(ctx, address, files); err == nil && then.OK() {
				verdict.BuiltOn = site.today
			}
		}
	}
	return verdict, nil
}

func (o Options) verify(ctx context.Context, address string, files []site.File) (Verdict, error) {
	return verify.Site(ctx, address, files, o.begin(diag.Say("publish.checking-public-site")))
}
