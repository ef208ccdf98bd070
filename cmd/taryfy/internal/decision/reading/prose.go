package reading

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// passage is a paragraph, with the lines that were broken off it.
type passage struct {
	text   string
	rows   []int // in the document
	starts []int // of each row in the text
}

var (
	inGrosze   = regexp.MustCompile(`(\d+) ?z[łl]\.? (?:i )?(\d\d) ?gr\b\.?`)
	torn       = regexp.MustCompile(`\d+(?:, \d\d|,\d[OolISB]) ?z[łl]`)
	runGoesOn  = regexp.MustCompile(`^[ /;,]*(?:i |oraz )?$`)
	leaderDots = regexp.MustCompile(`[.…_]{3,}`)
	clauseEnd  = regexp.MustCompile(`^.*(?:[,;] | a | natomiast | oraz )`)
)

// passageAt joins the paragraphs from a row on that are one, and returns the row after them.
func (r *reader) passageAt(row int) (p passage, next int) {
	var text strings.Builder
	last := ""
	for next = row; next < len(r.rows) && r.rows[next].Table == 0; next++ {
		line := r.rows[next].Text()
		if line == "0" {
			line = "0,00"
		}
		onlyAmounts := phrase.IsPrice(line) || strings.HasPrefix(line, "zł/") || strings.HasPrefix(line, "[zł")
		wrapped := len(last) > longestName*3/4 && !strings.ContainsAny(last[len(last)-1:], ".:;!?") && phrase.Unlisted(line) == line && phrase.StartsLower(line)
		if next > row && !onlyAmounts && (!wrapped || phrase.Says("item", phrase.Fold(phrase.Shorten(line, longestName)))) {
			break
		}
		p.rows, p.starts, last = append(p.rows, next), append(p.starts, text.Len()), line
		text.WriteString(inGrosze.ReplaceAllString(leaderDots.ReplaceAllString(line, " "), "$1,$2 zł") + " ")
	}
	p.text = strings.TrimSpace(text.String())
	return p, next
}

// prose reads the amounts in running text, and reports whether it had any.
func (r *reader) prose(p passage) (found bool) {
	if !strings.Contains(p.text, "zł") && phrase.Amounts(p.text) == nil {
		return false
	}
	start := 0
	var carried []label
	if last := len(r.figures) - 1; last >= 0 && r.figures[last].prose && r.figures[last].amount.Row == p.rows[0]-1 && phrase.ListStyle(p.text) == "" && !strings.HasSuffix(p.text, ".") {
		carried = []label{{symbols: r.figures[last].symbols}} // the next row of a table copied as text
	}
	for _, sentence := range phrase.Sentences(p.text) {
		if mentions := phrase.Mentions(sentence); len(mentions) > 0 || torn.MatchString(sentence) {
			if !found && phrase.ListStyle(p.text) != "" && len(mentions) > 0 {
				lead := readLabel(mentions[0].Lead, "")
				r.scope.push(title{label: label{Meaning: phrase.Meaning{Service: lead.Service.Single()}}, style: phrase.ListStyle(p.text), entry: true})
			}
			found = r.sentence(p, start, sentence, mentions, carried) || found
		} else if l := clause(sentence); len(sentence) < longestTitle {
			carried = []label{{Meaning: phrase.Meaning{Tax: l.Tax, Period: l.Period}, symbols: l.symbols}}
		}
		start += len(sentence) + 1
	}
	return found
}

func (r *reader) sentence(p passage, start int, sentence string, mentions []phrase.Mention, carried []label) (found bool) {
	blank := func(offset int, seen string) *figure {
		at, exact := slices.BinarySearch(p.starts, start+offset)
		if !exact {
			at--
		}
		f := r.figureAt(p.rows[at], 0, r.rows[p.rows[at]].Cells[0])
		f.amount.Seen, f.passage, f.prose = seen, p.rows[0], true
		return &f
	}
	if at := torn.FindStringIndex(sentence); at != nil {
		f := blank(at[0], sentence[at[0]:at[1]])
		f.unreadable()
		f.assign([]label{clause(sentence[:at[0]]), clause(sentence[at[1]:])}, nil, nil)
		r.add(f)
	}
	if len(mentions) > 0 {
		last := mentions[len(mentions)-1]
		carried = append(carried, label{Meaning: phrase.Meaning{Period: clause(sentence[last.End+len(last.Units):]).Period}})
	}
	isExample := phrase.Says("aside.example", phrase.Fold(sentence))
	for len(mentions) > 0 {
		length := 1
		for length < len(mentions) && runGoesOn.MatchString(mentions[length].Lead) && mentions[length-1].Tail == "" && phrase.Read(mentions[length-1].Units).Kind == 0 {
			length++
		}
		run, last := mentions[:length], mentions[length-1]
		mentions = mentions[length:]
		lead := clause(run[0].Lead)
		endsLine := len(mentions) == 0 && last.End+len(last.Units) >= len(sentence)-1 && len(sentence) < longestTitle
		if !slices.ContainsFunc(run, phrase.Mention.IsMoney) && (!endsLine || !lead.Priced && !r.scope.meaning().Priced && length == 1) {
			continue
		}
		labels := append([]label{clause(last.Units), clause(last.Tail), lead}, carry(lead, carried)...)
		titles, _ := r.scope.use()
		for i, role := range r.rolesOf(run, sentence) {
			f := blank(run[i].Start, sentence[run[i].Start:run[i].End])
			f.read(run[i].Value)
			f.Meaning = phrase.Read(run[i].Units).Or(role)
			if f.Aside = ""; isExample {
				f.Aside = "example"
			}
			f.assign(labels, nil, titles)
			f.label = cmp.Or(lead.text, f.label)
			f.amount.doubt(diag.Say("reading.from-running-text"))
			r.add(f)
		}
		own := phrase.Read(last.Units + " " + last.Tail)
		carried = slices.Concat([]label{lead, {Meaning: phrase.Meaning{Service: own.Service, Kind: own.Kind, Per: own.Per}}}, labels[3:min(len(labels), 9)])
		found = true
	}
	return found
}

// rolesOf tells a run's amounts apart by the sentence, or by the lines above it:
// a table copied as text has its head there.
func (r *reader) rolesOf(run []phrase.Mention, sentence string) []phrase.Meaning {
	var values []decimal.Decimal
	for _, m := range run {
		values = append(values, m.Value)
	}
	if len(run) == 1 {
		return make([]phrase.Meaning, 1)
	}
	headings := slices.Concat([]string{sentence}, r.linesAbove, []string{strings.Join(r.linesAbove, " ")})
	slices.Reverse(headings[1 : len(headings)-1])
	if len(run) > 2 { // a row's own words name one item
		headings[0], headings[len(headings)-1] = headings[len(headings)-1], headings[0]
	}
	roles := spread(values, headings)
	switch known := r.runs[len(run)]; {
	case known != nil && (roles == nil || roles[0].Period == phrase.Period{} && roles[0].Kind == 0 && len(run) > 2):
		return known
	case roles == nil:
		return make([]phrase.Meaning, len(run))
	}
	r.runs[len(run)] = roles
	return roles
}

// clause reads the words before or after an amount. Most are neither a label's nor
// a name's, so the nearest part decides where the whole says two things.
func clause(text string) label {
	if text = strings.Trim(text, " ,;:=–—-"); strings.Count(text, "(") != strings.Count(text, ")") {
		text = strings.Trim(text, " ,;:=–—-()")
	}
	if len(text) > longestLabel {
		text = strings.ToValidUTF8(text[len(text)-longestLabel:], "")
	}
	l := readLabel(text, "")
	near := strings.TrimPrefix(text, clauseEnd.FindString(text))
	whole := phrase.Read(text)
	if l.symbols != nil {
		whole = l.Meaning
	}
	l.Meaning = phrase.Read(near).Or(whole)
	if !phrase.DatesPrices(text) {
		l.Period = phrase.Period{}
	}
	if l.symbols == nil && phrase.NamesCustomers(text) && (l.name == "" || len(l.name) > longestName) {
		l.name = phrase.Shorten(text, 2*longestName)
	} else if l.symbols == nil && !phrase.NamesCustomers(l.name) {
		l.name, l.detail = "", near
	}
	return l
}

// carry returns what a clause keeps of the earlier ones in its sentence.
func carry(lead label, earlier []label) (kept []label) {
	for _, l := range earlier {
		l.text, l.detail = "", ""
		if lead.Service != 0 || lead.Kind != 0 || l.Aside == "previous" || l.Aside == "derived" {
			l.Aside = ""
		}
		if lead.Service != 0 || lead.Kind != 0 {
			l.Per = 0
		}
		if lead.Service != 0 && l.Kind == phrase.Standing {
			l.Kind = 0
		}
		if lead.name != "" || lead.symbols != nil {
			l.name, l.symbols = "", nil
		}
		kept = append(kept, l)
	}
	return kept
}
