package export

import (
	"slices"
	"strconv"
	"strings"

	"taryfy/wasm/tariff"
)

// mark files notes that touch a row or a table, and returns the words that point to them.
func (a *announcement) mark(notes []string) string {
	var numbers []int
	for _, note := range notes {
		if !slices.Contains(a.notes, note) {
			a.notes = append(a.notes, note)
		}
		numbers = append(numbers, slices.Index(a.notes, note))
	}
	slices.Sort(numbers)
	var letters []string
	for _, number := range slices.Compact(numbers) {
		letters = append(letters, letter(number))
	}
	switch len(letters) {
	case 0:
		return ""
	case 1:
		return " " + a.say("see_note", "letters", letters[0])
	}
	return " " + a.say("see_notes", "letters", strings.Join(letters, ", "))
}

// letter counts A to Z, then AA. A digit beside a group's name would pass for a part of it.
func letter(index int) string {
	const alphabet = 'Z' - 'A' + 1
	last := string(rune('A' + index%alphabet))
	if index < alphabet {
		return last
	}
	return letter(index/alphabet-1) + last
}

// touching returns the texts of the wanted remarks that hold in a period.
func (a *announcement) touching(remarks []tariff.Remark, period int, wanted func(subject string) bool) (notes []string) {
	for _, remark := range remarks {
		if wanted(remark.About) && (remark.Period == 0 || remark.Period == period) {
			notes = append(notes, a.remarkText(remark))
		}
	}
	return notes
}

func (a *announcement) remarkText(remark tariff.Remark) string {
	if remark.Period == 0 {
		return remark.Text.In(a.Lang)
	}
	return a.say("in_period", "period", strconv.Itoa(remark.Period), "text", remark.Text.In(a.Lang))
}

// listNotes prints the marked notes, and any remark that no table had a place for.
func (a *announcement) listNotes() {
	remarks := slices.DeleteFunc(slices.Clone(a.tariff.Remarks), func(r tariff.Remark) bool {
		return slices.ContainsFunc(a.Blocks, func(b Block) bool { return b.Doubt && b.Text == oneLine(a.remarkText(r)) })
	})
	for _, group := range a.tariff.AllGroups() {
		remarks = append(remarks, group.Remarks...)
	}
	for _, remark := range remarks {
		a.mark([]string{a.remarkText(remark)})
	}
	if len(a.notes) > 0 {
		a.heading(a.say("notes"))
	}
	for i, note := range a.notes {
		a.add(Block{Doubt: true, Lead: a.say("note", "letter", letter(i)), Text: note})
	}
}
