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
			found = append(found, comment.At.Saying(diag.Say(
				"%q is taken for a comment, so pages and bills would show only %q; put the whole text in quotes, or a space after # if it is a comment",
				"%q zostanie uznane za komentarz, więc na stronie i na rachunku byłoby tylko %q; ujmij cały tekst w cudzysłów, a jeśli to komentarz, dodaj spację po #",
				syntax.Clip(strings.TrimSpace(comment.Text)), syntax.Clip(comment.After))))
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
		c.add(diag.List{todos[0].Saying(diag.Say("a doubt from the draft is still open (%d in all), so a misread amount may reach bills; settle each and delete its TODO line",
			"została otwarta wątpliwość ze szkicu (razem: %d), więc do rachunków może trafić źle odczytana kwota; wyjaśnij każdą i usuń jej wiersz TODO", len(todos)))})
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
			fault = diag.Say("the TERYT code %s is in no voivodeship, as those are the even numbers from 02 to 32",
				"kod TERYT %s nie należy do żadnego województwa, bo te mają parzyste numery od 02 do 32", code)
		case len(typed) == 6 && (&tariff.Gmina{TERYT: typed + "2"}).Voivodeship() != "":
			fault = diag.Say("the TERYT code %s has six digits; it is taken for %s (%s), but may be a code in %s without its last digit",
				"kod TERYT %s ma sześć cyfr; przyjęto, że to %s (%s), ale może to być kod z województwa „%s” bez ostatniej cyfry",
				typed, code, gmina.Voivodeship(), (&tariff.Gmina{TERYT: typed + "2"}).Voivodeship())
		case code[2:4] == "00" || code[4:6] == "00" || strings.ContainsAny(code[6:], "067"):
			fault = diag.Say("the TERYT code %s is not a gmina's", "kod TERYT %s nie jest kodem gminy", code)
		default:
			continue
		}
		c.warn(subject{about: "gminas"}, []any{"gminas", i, "teryt"}, diag.Say(
			"%s; with a wrong code the gmina gets a second page, where the next tariff does not end this one; copy all seven digits from the register at eteryt.stat.gov.pl",
			"%s; z błędnym kodem gmina dostanie drugą stronę, na której następna taryfa nie zastąpi tej; przepisz wszystkie siedem cyfr z rejestru eteryt.stat.gov.pl", fault))
	}
}
