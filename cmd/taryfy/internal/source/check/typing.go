package check

import (
	"regexp"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/wasm/tariff"
)

// partOfText is a # that was hardly meant to begin a comment: one before a number, or
// one that follows a single space and touches the next word.
var partOfText = regexp.MustCompile(`^( #[^ #]| +#[0-9]| # [0-9]+[a-zA-Z]?( |,|$))`)

func cutTexts(document *read.Document) (found diag.List) {
	for _, comment := range document.CommentsAfterTexts() {
		if partOfText.MatchString(comment.Text) && !strings.HasPrefix(comment.Text, " #TODO") {
			found = append(found, comment.At.Saying(diag.Say("check.text-cut-at-hash",
				"comment", syntax.Clip(strings.TrimSpace(comment.Text)), "kept", syntax.Clip(comment.After))))
		}
	}
	return found
}

// openDoubts finds what a draft still asked when it was approved.
func openDoubts(c *checker) {
	if c.Status == tariff.Draft {
		return
	}
	if todos := c.document.Todos(); len(todos) > 0 {
		c.add(diag.List{todos[0].Saying(diag.Say("check.doubt-still-open", "count", len(todos)))})
	}
}

func terytCodes(c *checker) {
	for i := range c.Gminas {
		gmina := &c.Gminas[i]
		code, typed := gmina.TERYT, c.document.TypedTERYT(i)
		var fault diag.Text
		switch {
		case code == "":
			continue
		case gmina.Voivodeship() == "":
			fault = diag.Say("check.teryt-no-voivodeship", "code", code)
		case len(typed) == 6 && (&tariff.Gmina{TERYT: typed + "2"}).Voivodeship() != "":
			fault = diag.Say("check.teryt-six-digits",
				"typed", typed, "code", code, "voivodeship", gmina.Voivodeship(), "other-voivodeship", (&tariff.Gmina{TERYT: typed + "2"}).Voivodeship())
		case code[2:4] == "00" || code[4:6] == "00" || strings.ContainsAny(code[6:], "067"):
			fault = diag.Say("check.teryt-not-a-gmina", "code", code)
		default:
			continue
		}
		c.warn(subject{about: "gminas"}, []any{"gminas", i, "teryt"}, diag.Say("check.teryt-consequence", "fault", fault))
	}
}
