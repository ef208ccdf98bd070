// Package sliptest puts one slip at a time into the published tariffs, and counts those that the checks catch.
package sliptest

import (
	"fmt"
	"iter"
	"maps"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// slip is a file with one mistake, in one line.
type slip struct {
	kind, line string
	text       string
}

// slipsIn makes each mistake that it knows in each line.
func slipsIn(text string) iter.Seq[slip] {
	prose, year := regexp.MustCompile(`^[ -]*(#|(name|text|label|doubtful|only_for|authority|number)(_en)?:)`), regexp.MustCompile(`\b20\d\d-`)
	lines := strings.SplitAfter(text, "\n")
	return func(yield func(slip) bool) {
		for i, line := range lines {
			retype := func(kind string, from, to int, with string) {
				changed := line[:from] + with + line[to:]
				yield(slip{kind, changed, strings.Join(slices.Concat(lines[:i], []string{changed}, lines[i+1:]), "")})
			}
			retype("a lost line", 0, len(line), "# "+line)
			indent := len(line) - len(strings.TrimLeft(line, " "))
			for _, by := range []int{-2, 2} {
				if indent+by >= 0 {
					retype("a wrong indent", 0, indent, strings.Repeat(" ", indent+by))
				}
			}
			if prose.MatchString(line) {
				continue
			}
			if at := year.FindStringIndex(line); at != nil {
				right, _ := strconv.Atoi(line[at[0] : at[0]+4])
				for _, by := range []int{-10, -3, -1, 1, 3, 10} {
					retype("a wrong year", at[0], at[0]+4, strconv.Itoa(right+by))
				}
			}
			if !strings.Contains(line, "id: ") {
				mistypeDigits(line, func(from, to int, with string) { retype("a digit", from, to, with) })
			}
		}
	}
}

// mistypeDigits makes each digit one more or less, loses it, doubles it, and exchanges it with the next.
func mistypeDigits(line string, retype func(from, to int, with string)) {
	for at, digit := range []byte(line) {
		if digit < '0' || digit > '9' || strings.HasSuffix(line[:at], "per_m") {
			continue
		}
		for _, with := range []string{string('0' + (digit-'0'+1)%10), string('0' + (digit-'0'+9)%10), "", string(digit) + string(digit)} {
			retype(at, at+1, with)
		}
		if next := line[min(at+1, len(line)-1)]; next != digit && (next == '.' || next >= '0' && next <= '9') {
			retype(at, at+2, string(next)+string(digit))
		}
	}
}

// nextTerm returns a tariff's file as it might be three years on, with each price a quarter higher.
func nextTerm(t *testing.T, text string) string {
	t.Helper()
	file, err := edit.Open("next.yaml", []byte(text), format.Tariff())
	set := func(path string, value any) {
		if err == nil {
			err = file.Set(path, value)
		}
	}
	for _, path := range []string{"starts", "starts_about", "decision.date"} {
		if day, unset := civil.Parse(file.Text(path)); unset == nil {
			set(path, day.AddMonths(36))
		}
	}
	if file.Get("decision.number") != nil {
		set("decision.number", "następna")
	}
	for _, service := range []string{"water", "sewage"} {
		for i := range file.Len(service) {
			for _, key := range []string{"per_m3", "per_month", "per_bill"} {
				path := format.Path(service, i, key)
				if file.Get(path) == nil {
					continue
				}
				var net, gross []string
				for old := range strings.FieldsSeq(strings.Trim(fmt.Sprint(file.Get(path)), "[]")) {
					price := decimal.RequireFromString(old).Mul(decimal.New(125, -2)).Round(2)
					net, gross = append(net, price.StringFixed(2)), append(gross, price.Mul(decimal.New(108, -2)).StringFixed(2))
				}
				set(path, strings.Join(net, "; "))
				if path = format.Path(service, i, "printed_gross", key); file.Get(path) != nil {
					set(path, strings.Join(gross, "; "))
				}
			}
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return string(file.Bytes())
}

// leftAsItWas puts back each line of the old file in turn, and each of its prices.
func leftAsItWas(old, next string) iter.Seq[slip] {
	const kind = "last term's file, half updated"
	amount := regexp.MustCompile(`\d+\.\d+`)
	before, lines := strings.SplitAfter(old, "\n"), strings.SplitAfter(next, "\n")
	return func(yield func(slip) bool) {
		for i, line := range lines {
			stale := []string{before[i]}
			if places, amounts := amount.FindAllStringIndex(line, -1), amount.FindAllString(before[i], -1); len(places) > 1 && len(places) == len(amounts) {
				for k, at := range places {
					stale = append(stale, line[:at[0]]+amounts[k]+line[at[1]:])
				}
			}
			for _, changed := range stale {
				if changed != line {
					yield(slip{kind, changed, strings.Join(slices.Concat(lines[:i], []string{changed}, lines[i+1:]), "")})
				}
			}
		}
	}
}

// bills prices each group of the sound tariff, alone and for its own billing period, on
// the first and last day of each price period. A refusal is zero.
func bills(sound, priced *tariff.Tariff) (totals []float64) {
	for _, group := range sound.AllGroups() {
		for period := range sound.Periods {
			for _, day := range []civil.Date{sound.PeriodStart(period + 1), sound.PeriodStart(period+2) - 1} {
				request := engine.Request{On: day, M3: decimal.NewNullDecimal(decimal.New(10, 0)), Gmina: sound.Gminas[0].Name}
				request.Groups[group.Service] = group.ID
				if len(group.Gminas) > 0 {
					request.Gmina = sound.Gminas[group.Gminas[0]].Name
				}
				total := 0.0
				if priced != nil {
					if bill, err := engine.Price(priced, request); err == nil {
						total = bill.Total.InexactFloat64()
					}
				}
				totals = append(totals, total)
			}
		}
	}
	return totals
}

func greatestChange(before, after []float64) (share float64) {
	for i, total := range after {
		share = max(share, math.Abs(total-before[i])/before[i])
	}
	return share
}

// tally counts the slips that change a bill at all, and by over 5%.
type tally struct{ made, caught, large, largeCaught int }

// TestOneSlip is the experiment of docs/check.md. With -v it lists the slips that change a
// bill by over 5% in silence. Without TARYFY_SLOW it tries one slip in 25.
func TestOneSlip(t *testing.T) {
	paths, _ := filepath.Glob("../../../../../tariffs/*.yaml")
	every, count, tallies := 25, 0, map[string]*tally{}
	if os.Getenv("TARYFY_SLOW") == "1" {
		every = 1
	}
	try := func(name, sound string, earlier fstest.MapFS, slips iter.Seq[slip]) {
		var day civil.Date
		load := func(text string) (*tariff.Tariff, diag.List) {
			folder := fstest.MapFS{"tariffs/z.yaml": {Data: []byte(text)}}
			maps.Copy(folder, earlier)
			survey := new(catalog.Loader).Survey("", catalog.Options{Today: day, Files: folder})
			return survey.Tariffs[len(survey.Tariffs)-1].Tariff, survey.Problems
		}
		right, problems := load(sound)
		if right == nil {
			t.Fatal(problems)
		}
		day = right.Start // as it is typed when it is new
		if _, problems := load(sound); problems != nil {
			t.Errorf("%s is not silent:\n%s", name, problems)
		}
		want := bills(right, right)
		for s := range slips {
			if count++; count%every != 0 {
				continue
			}
			got, problems := load(s.text)
			most := greatestChange(want, bills(right, got))
			if most == 0 {
				continue
			}
			if tallies[s.kind] == nil {
				tallies[s.kind] = &tally{}
			}
			sum, caught := tallies[s.kind], min(len(problems), 1)
			if sum.made, sum.caught = sum.made+1, sum.caught+caught; most > 0.05 {
				if sum.large, sum.largeCaught = sum.large+1, sum.largeCaught+caught; caught == 0 {
					t.Logf("silent, %3.0f%%: %s, %s: %s", 100*most, name, s.kind, strings.TrimSpace(s.line))
				}
			}
		}
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		text, next := string(data), nextTerm(t, string(data))
		try(filepath.Base(path), text, nil, slipsIn(text))
		try("after "+filepath.Base(path), next, fstest.MapFS{"tariffs/a.yaml": {Data: data}}, leftAsItWas(text, next))
	}
	var all tally
	for _, kind := range slices.Sorted(maps.Keys(tallies)) {
		sum := tallies[kind]
		t.Logf("%s: %d of %d caught; of those over 5%%, %d of %d", kind, sum.caught, sum.made, sum.largeCaught, sum.large)
		all = tally{all.made + sum.made, all.caught + sum.caught, all.large + sum.large, all.largeCaught + sum.largeCaught}
	}
	t.Logf("in all: %d of %d caught; of those over 5%%, %d of %d", all.caught, all.made, all.largeCaught, all.large)
	if all.large == 0 || all.largeCaught*100 < all.large*85 {
		t.Error("fewer than 85% of the slips that change a bill by over 5% were caught")
	}
}
