package decision

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"
)

// tally counts rows of prices: a group's key with its amounts for all periods.
type tally struct{ rows, right, marked int }

func (t tally) String() string {
	return fmt.Sprintf("%d of %d rows right, %d of those marked", t.right, t.rows, t.marked)
}

// priceRows returns a draft's rows by "W1 per_m3", and those that stand under a mark.
func priceRows(t *testing.T, path string) (rows map[string]string, marked map[string]bool) {
	t.Helper()
	text, todo, err := draftOf(path, "en")
	must(t, err)
	top, lines := checked(t, text, len(todo)), strings.Split(string(text), "\n")
	isMarked := func(node yaml.Node) bool { return strings.Contains(lines[node.Line-2], "# TODO") }
	rows, marked = map[string]string{}, map[string]bool{}
	for _, group := range append(decode[[]fields](t, top["water"]), decode[[]fields](t, top["sewage"])...) {
		for _, shown := range group.show("per_m3", "per_month", "per_bill") {
			key, amounts, _ := strings.Cut(shown, "=")
			name := group["id"].Value + " " + key
			rows[name], marked[name] = amounts, isMarked(group[key])
		}
	}
	return rows, marked
}

// wantedRows lists the rows of a summary.
func wantedRows(want string) map[string]string {
	rows := map[string]string{}
	for _, line := range strings.Split(want, "\n")[1:] {
		words := strings.Fields(line)
		for _, word := range words[1:] {
			key, amounts, _ := strings.Cut(word, "=")
			rows[words[0]+" "+key] = amounts
		}
	}
	return rows
}

func TestOddLayouts(t *testing.T) {
	for _, s := range samples(t, "odd.txtar") {
		if got, _ := priceRows(t, save(t, s.name, []byte(s.text))); !maps.Equal(got, wantedRows(s.want)) {
			t.Errorf("%s: got %v, want\n%s", s.name, got, s.want)
		}
	}
}

// TestUnseenLayouts measures documents written without sight of the code. A row may
// be missed, but none may be wrong with no mark.
func TestUnseenLayouts(t *testing.T) {
	var all tally
	for _, s := range samples(t, "unseen.txtar") {
		got, marked := priceRows(t, save(t, s.name, []byte(s.text)))
		want := wantedRows(s.want)
		for name, amounts := range want {
			all.rows++
			if got[name] != amounts {
				t.Logf("%s: %s is %q, not %s", s.name, name, got[name], amounts)
				continue
			}
			if all.right++; marked[name] {
				all.marked++
			}
		}
		for name, amounts := range got {
			// A missed group shifts the ids of those after it.
			isAnothers := slices.ContainsFunc([]int{1, 2, 3}, func(shift int) bool { return want[name[:1]+string(name[1]+byte(shift))+name[2:]] == amounts })
			if want[name] != amounts && !marked[name] && !isAnothers {
				t.Errorf("%s: %s is %s with no mark, not %q", s.name, name, amounts, want[name])
			}
		}
	}
	if t.Log(all); 4*all.right < 3*all.rows {
		t.Error("under three rows in four are right")
	}
}
