package syntax

import (
	"regexp"
	"slices"
	"sort"
	"strconv"
	"strings"
	"unicode"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
)

var (
	syntaxLine    = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)
	unknownAnchor = regexp.MustCompile(`^unknown anchor '(.*)'`)
	misplaced     = regexp.MustCompile(`^(did not find expected (key|'-' indicator)|mapping values are not allowed)`)
	tabIndent     = regexp.MustCompile(`^ *\t`)
	cutInBrackets = regexp.MustCompile(`[\[{][^\]}"]* #.*[\]}]`)
	typesetDash   = regexp.MustCompile(`^ *[–—•] `)
)

// lines is a text that the parser has refused.
type lines []string

// fault words the parser's complaint for someone who does not know YAML.
func (l lines) fault(err error) *Fault {
	cause, line := err.Error(), 1
	if match := syntaxLine.FindStringSubmatch(cause); match != nil {
		cause = cause[len(match[0]):]
		line, _ = strconv.Atoi(match[1])
	}
	line, hint := l.explain(cause, min(max(line, 1), len(l)))
	return &Fault{line, 1, diag.Say("this is not valid YAML (%s); %s", "błąd składni YAML (%s); %s", Clip(cause), hint)}
}

// explain corrects the line too: the parser gives none for some faults, and for
// others that of the block's beginning.
func (l lines) explain(cause string, line int) (int, diag.Text) {
	firstFrom := func(from int, matches func(string) bool) int {
		if at := slices.IndexFunc(l[from-1:], matches); at >= 0 {
			return from + at
		}
		return 0
	}
	if anchor := unknownAnchor.FindStringSubmatch(cause); anchor != nil {
		return max(firstFrom(1, func(text string) bool { return strings.Contains(text, "*"+anchor[1]) }), 1),
			diag.Say("put quotes around a text that begins with *", "tekst zaczynający się od * ujmij w cudzysłów")
	}
	if strings.Contains(cause, "control characters") {
		invisible := func(r rune) bool { return unicode.IsControl(r) && r != '\t' }
		return max(firstFrom(1, func(text string) bool { return strings.ContainsFunc(text, invisible) }), 1),
			diag.Say("retype this line, which has an invisible character", "wpisz ten wiersz od nowa, bo jest w nim niewidoczny znak")
	}
	if at := firstFrom(line, tabIndent.MatchString); at > 0 && at <= line+1 {
		return at, diag.Say("indent with spaces, not tabs", "rób wcięcia spacjami, nie tabulatorem")
	}
	if at := firstFrom(max(line-1, 1), typesetDash.MatchString); at > 0 {
		return at, diag.Say("begin a list's item with a plain hyphen, -", "pozycję listy zacznij zwykłym łącznikiem, -")
	}
	if at := firstFrom(max(line-1, 1), cutInBrackets.MatchString); at > 0 && strings.Contains(cause, "expected ','") {
		return at, diag.Say("put quotes around a text that contains #", "tekst ze znakiem # ujmij w cudzysłów")
	}
	switch {
	case strings.HasPrefix(l[line-1], "```"):
		return line, diag.Say("remove the lines with ``` that were copied with the text", "usuń wiersze z ``` skopiowane razem z tekstem")
	case strings.Contains(cause, "max depth"):
		return line, diag.Say("the limit on nesting is %d levels", "limit zagnieżdżenia to %d poziomy", maxDepth)
	case strings.Contains(cause, "mapping values are not allowed") && strings.Count(l[line-1], ": ") > 1:
		return line, diag.Say("put quotes around a text that contains a colon", "tekst z dwukropkiem ujmij w cudzysłów")
	case strings.Contains(cause, "expected ':'"):
		return line, diag.Say("a key needs a colon and a space after it", "po kluczu musi być dwukropek i spacja")
	case misplaced.MatchString(cause):
		return l.firstLineWith(cause), diag.Say("this line is probably indented by too many or too few spaces; check its quotes too",
			"ten wiersz ma zapewne za dużo albo za mało spacji na początku; sprawdź też cudzysłowy")
	}
	return line, diag.Say("check the indentation, brackets and quotes from this line on", "sprawdź wcięcia, nawiasy i cudzysłowy od tego wiersza w dół")
}

// firstLineWith finds how much of the file must be parsed to meet a fault.
func (l lines) firstLineWith(cause string) int {
	return sort.Search(len(l), func(count int) bool {
		err := yaml.Unmarshal([]byte(strings.Join(l[:count], "\n")), new(yaml.Node))
		return err != nil && strings.HasSuffix(err.Error(), cause)
	})
}
