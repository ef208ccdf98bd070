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
	return &Fault{line, 1, diag.Say("source.not-valid-yaml", "typed", Clip(cause), "hint", hint)}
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
			diag.Say("source.hint-quote-star")
	}
	if strings.Contains(cause, "control characters") {
		invisible := func(r rune) bool { return unicode.IsControl(r) && r != '\t' }
		return max(firstFrom(1, func(text string) bool { return strings.ContainsFunc(text, invisible) }), 1),
			diag.Say("source.hint-invisible-character")
	}
	if at := firstFrom(line, tabIndent.MatchString); at > 0 && at <= line+1 {
		return at, diag.Say("source.hint-no-tabs")
	}
	if at := firstFrom(max(line-1, 1), typesetDash.MatchString); at > 0 {
		return at, diag.Say("source.hint-plain-hyphen")
	}
	if at := firstFrom(max(line-1, 1), cutInBrackets.MatchString); at > 0 && strings.Contains(cause, "expected ','") {
		return at, diag.Say("source.hint-quote-hash")
	}
	switch {
	case strings.HasPrefix(l[line-1], "```"):
		return line, diag.Say("source.hint-code-fence")
	case strings.Contains(cause, "max depth"):
		return line, diag.Say("source.hint-nesting", "max-depth", maxDepth)
	case strings.Contains(cause, "mapping values are not allowed") && strings.Count(l[line-1], ": ") > 1:
		return line, diag.Say("source.hint-quote-colon")
	case strings.Contains(cause, "expected ':'"):
		return line, diag.Say("source.hint-colon-and-space")
	case misplaced.MatchString(cause):
		return l.firstLineWith(cause), diag.Say("source.hint-indent")
	}
	return line, diag.Say("source.hint-general")
}

// firstLineWith finds how much of the file must be parsed to meet a fault.
func (l lines) firstLineWith(cause string) int {
	return sort.Search(len(l), func(count int) bool {
		err := yaml.Unmarshal([]byte(strings.Join(l[:count], "\n")), new(yaml.Node))
		return err != nil && strings.HasSuffix(err.Error(), cause)
	})
}
