package editor

import (
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/draft"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/editor/confirm"
	"taryfy/cmd/taryfy/internal/editor/form"
	"taryfy/cmd/taryfy/internal/editor/queue"
	"taryfy/cmd/taryfy/internal/editor/store"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/tariff"
)

// provisional begins the id of a draft until approval, when its gmina and year are known.
const provisional = "szkic"

// freeID returns the id, or the first of id-2, id-3… that no tariff has.
func (s *server) freeID(id string) string {
	free := id
	for n := 2; s.isTaken(free); n++ {
		free = id + "-" + strconv.Itoa(n)
	}
	return free
}

// saveDraft turns a confirmed reading into a tariff's file.
func (s *server) saveDraft(v *visit, st step) (id string, err error) {
	id = s.freeID(provisional + "-" + st.ID[:len("20060102-150405")])
	name := "tariffs/" + id + ".yaml"
	content, _ := draft.Write(st.Result(), draft.Options{File: st.Title(), Lang: v.Lang}) // what it lists is in the file too
	if bytes.HasPrefix(content, []byte("# ")) {
		_, content, _ = bytes.Cut(content, []byte("\n")) // its advice is for those who finish a draft by hand
	}
	if last, found := s.findTariff(st.Follows); found && last.Tariff != nil {
		if content, err = s.carryOver(last, name, content); err != nil {
			return "", err
		}
	}
	if _, err := s.site.Commit(store.Change{Name: name, After: content}); err != nil {
		return "", err
	}
	return id, s.queue.Update(st.ID, func(j *queue.Job) { j.Tariff = id })
}

// prepareReading gives the last tariff's groups to a reading that has none, so that
// only their prices are left to type.
func (s *server) prepareReading(job queue.Job, work *confirm.Work) {
	if job.Follows == "" || len(work.Reading.Groups) > 0 {
		return
	}
	if last, found := s.findTariff(job.Follows); found && last.Tariff != nil {
		for _, g := range last.Tariff.AllGroups() {
			work.AddGroup(reading.Service(g.Service.String()), g.ID, g.Label, g.Name.PL)
		}
	}
}

// carryOver copies from the last tariff who it is for. It never copies a price or a date.
func (s *server) carryOver(last entry, name string, content []byte) ([]byte, error) {
	_, old, err := s.openTariff(last.Name)
	if err != nil {
		return nil, err
	}
	file, err := edit.Open(name, content, format.Tariff())
	if err != nil {
		return nil, err
	}
	carry := func(from, to string, keys ...string) {
		for _, key := range keys {
			if value := old.Get(format.Path(from, key)); value != nil {
				err = errors.Join(err, file.Set(format.Path(to, key), value))
			}
		}
	}
	carry("", "", "utility", "gminas")
	err = errors.Join(err, file.Set("replaces", []string{last.ID})) // it holds even if the utility is then renamed
	for _, service := range tariff.Services {
		groups := last.Tariff.Groups[service]
		for i := range file.Len(service.String()) {
			at := format.Path(service.String(), i)
			if len(groups) != file.Len(service.String()) || !couldBe(file, at, groups[i]) {
				continue // the groups have changed, so the document's words stand
			}
			carry(at, at, "name", "name_en", "customers", "metering", "invoice", "services", "gminas", "only_for", "only_for_en")
			if file.Text(at+".billing_months") == "" {
				carry(at, at, "billing_months")
			}
			err = errors.Join(err, file.Set(at+".continues", []string{groups[i].ID}))
		}
	}
	return file.Bytes(), err
}

// couldBe reports whether nothing that was read of a group speaks against its being an earlier one.
func couldBe(file *edit.File, group string, earlier tariff.Group) bool {
	agrees := func(key string, was []string) bool {
		now := form.Texts(file, group+"."+key)
		return len(now) == 0 || slices.ContainsFunc(now, func(value string) bool { return tariff.Admits(was, value) })
	}
	digits := func(id string) string {
		return strings.TrimLeft(strings.ToUpper(id), "ABCDEFGHIJKLMNOPQRSTUVWXYZŚ-. ")
	}
	return digits(file.Text(group+".id")) == digits(earlier.ID) && agrees("customers", earlier.Customers) && agrees("metering", earlier.Metering)
}
