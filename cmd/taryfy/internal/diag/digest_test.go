package diag

import (
	"strings"
	"testing"
)

func TestDigestKeepsErrorsInSight(t *testing.T) {
	list := List{At(Position{File: "a.yaml"}, Text{EN: "broken", PL: "zepsuty"})}
	for range 25 {
		list = append(list, list[0].AsWarning("term_ending"), list[0].AsWarning("jump"))
	}
	digest := list.Digest("en")
	const ending = "More warnings, which taryfy check lists: 20 jump, 20 term_ending.\na.yaml:1:1: broken\n"
	if strings.Count(digest, "warning: ") != 10 || !strings.HasSuffix(digest, ending) {
		t.Error(digest)
	}
}
