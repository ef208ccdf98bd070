package decision

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// TestRealDecisions needs the scanned texts, which are not part of the repository.
func TestRealDecisions(t *testing.T) {
	for _, s := range samples(t, "decisions.txtar") {
		path := filepath.Join("..", "..", "..", "..", "..", "shared", "decisions", s.name)
		text, err := os.ReadFile(path)
		if err != nil {
			t.Skip("the decisions' texts are not here")
		}
		t.Run(s.name, func(t *testing.T) {
			expect(t, path, s.want)
			if got := particulars(t, drafted(t, path)); got != strings.TrimSpace(s.text) {
				t.Errorf("got\n%s\nwant\n%s", got, s.text)
			}
			var rows [][]string
			for line := range strings.SplitSeq(strings.NewReplacer("<sup>", "", "</sup>", "", "*", "").Replace(string(text)), "\n") {
				rows = append(rows, strings.Split(line, "\t"))
			}
			for name, write := range formats {
				t.Run(name, func(t *testing.T) { expect(t, save(t, name, write(t, rows)), s.want) })
			}
		})
	}
}
