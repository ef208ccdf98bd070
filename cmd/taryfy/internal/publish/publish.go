package publish

import (
	"cmp"
	"context"
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/publish/write"
	"taryfy/cmd/taryfy/internal/source/catalog"
)

// What a face needs of package host.
type (
	// Target is where a site goes.
	Target = host.Target
	// Question is what Options.Ask is given.
	Question = host.Question
	// Answer is what Options.Ask returns.
	Answer = host.Answer
	// ChangedIdentity is the error for a server with another key or certificate.
	ChangedIdentity = host.ChangedIdentity
)

// The kinds of target and of question.
const (
	Folder = host.Folder
	ZIP    = host.ZIP
	SFTP   = host.SFTP
	FTPS   = host.FTPS

	Password     = host.Password
	Passphrase   = host.Passphrase
	Trust        = host.Trust
	Overwrite    = host.Overwrite
	CreateFolder = host.CreateFolder
)

// ParseTarget reads a folder, a ZIP file's name or a server's address.
func ParseTarget(text string) (Target, error) { return host.ParseTarget(text) }

// ErrNoTarget means that none was given, and the settings remember none.
var ErrNoTarget error = diag.Say("publish.target-unknown")

// Report is what Build or Publish did.
type Report struct {
	Target  string
	Tariffs int
	write.Changes
	Reminders []diag.Text
	Verdict   *Verdict // nil if the public site was not checked

	dryRun bool
	kind   host.Kind
}

// Summary words the outcome of Publish, apart from its verdict.
func (r Report) Summary() diag.Text {
	switch {
	case r.dryRun:
		return diag.Say("publish.dry-run-done",
			"target", r.Target, "written", len(r.Written), "unchanged", r.Unchanged, "removed", len(r.Removed))
	case r.kind == SFTP || r.kind == FTPS:
		return diag.Say("publish.upload-done",
			"target", r.Target, "written", len(r.Written), "unchanged", r.Unchanged, "removed", len(r.Removed))
	}
	return diag.Say("publish.writing-done",
		"target", r.Target, "written", len(r.Written), "unchanged", r.Unchanged, "removed", len(r.Removed))
}

// Publish builds the site, sends what has changed, remembers the target and the
// address, and checks the public site if its address is known.
func Publish(ctx context.Context, o Options) (Report, error) {
	var target Target
	site, err := o.load(ctx, func(site *catalog.Site) (err error) {
		if o.BaseURL, err = PublicAddress(o.BaseURL); err == nil {
			target, err = o.target(site.Settings)
		}
		return err
	})
	if err != nil {
		return Report{}, err
	}
	files, err := site.render(o.BaseURL)
	if err != nil {
		return Report{}, err
	}
	u := &upload{Options: o, target: target, files: files, access: host.Access{Trust: o.Trust, Yes: o.Yes}}
	err = u.run(ctx)
	report := Report{Target: target.String(), Tariffs: len(site.Tariffs), Changes: u.changes, dryRun: o.DryRun, kind: target.Kind}
	report.Reminders = slices.Concat(site.reminders(), u.access.Warnings)
	// An upload that broke off is remembered too, so that the next run can finish it.
	if !o.DryRun && (err == nil || u.furthest > 0) {
		report.Reminders = append(report.Reminders, o.remember(site.Settings, target)...)
	}
	if err != nil || o.DryRun {
		return report, err
	}
	if report.Kept != "" {
		report.Reminders = append(report.Reminders, diag.Say("publish.copies-kept", "kept", report.Kept))
	}
	// An archive has yet to be unpacked somewhere.
	if address := cmp.Or(o.BaseURL, site.Settings.BaseURL); address != "" && target.Kind != ZIP && !o.NoVerify {
		if verdict, err := o.verify(ctx, address, files); err == nil {
			report.Verdict = &verdict
		} else {
			report.Reminders = append(report.Reminders, diag.Say("publish.not-verified", "cause", err))
		}
	}
	return report, nil
}
