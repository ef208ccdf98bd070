package scantest

import (
	"cmp"
	"flag"
	"fmt"
	"image"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/reading"
)

var (
	setNumber = flag.Uint64("set", 3, "which set of scans BenchmarkAccuracy makes")
	keep      = flag.String("keep", "", "a `folder` in which BenchmarkAccuracy saves its scans")
)

// Debian has them in fonts-crosextra-carlito, fonts-crosextra-caladea, fonts-dejavu and fonts-liberation.
var fontNames = []string{"Carlito-Regular", "DejaVuSerif", "Caladea-Regular", "DejaVuSansCondensed", "LiberationSansNarrow-Regular", "Carlito-Bold", "LiberationSerif-Italic"}

// BenchmarkAccuracy takes made-up tariffs from scans to readings, and counts what
// came out right, marked and wrong.
func BenchmarkAccuracy(b *testing.B) {
	const scans = 12
	var fonts [][]byte
	for _, name := range fontNames {
		found := must(filepath.Glob("/usr/share/fonts/truetype/*/" + name + ".ttf"))
		if len(found) == 0 {
			b.Skipf("the font %s is not installed", name)
		}
		fonts = append(fonts, must(os.ReadFile(found[0])))
	}
	for k, kind := range []string{"fair", "poor"} {
		b.Run(kind, func(b *testing.B) {
			var sum tally
			for i := range scans {
				random := rand.New(rand.NewPCG(*setNumber, uint64(k*scans+i)))
				style, wear, damage := conditions(random, kind == "poor", i)
				style.Font = fonts[(k*scans+i)%len(fonts)]
				tariff, files := makeScan(random, i, style, wear, damage)
				for page, file := range files {
					if *keep != "" {
						must(0, os.WriteFile(filepath.Join(*keep, fmt.Sprintf("%s-%d-%d.jpg", kind, i, page)), file, 0o600))
					}
				}
				if faults := sum.add(tariff, reading.Of(read(b, files...))); faults != nil {
					fmt.Printf("%s %d: %s\n", kind, i, strings.Join(faults, "; "))
				}
			}
			for name, count := range map[string]int{
				"rows": sum.rows, "rows-right": sum.rightRows, "amounts": sum.amounts, "marked": sum.marked,
				"wrong-marked": sum.wrong, "wrong-unmarked": sum.unmarked, "missing": sum.missing, "missing-unsaid": sum.unsaid,
			} {
				b.ReportMetric(float64(count), name)
			}
		})
	}
}

func between(random *rand.Rand, least, most float64) float64 {
	return least + (most-least)*random.Float64()
}

// conditions returns an office scanner's work, or one of six kinds of poor picture.
func conditions(random *rand.Rand, poor bool, i int) (Style, Wear, func(Page)) {
	style := Style{
		Points: between(random, 9, 11.5), DPI: []float64{200, 200, 240, 300}[random.IntN(4)], Padding: between(random, 1.5, 5),
		Rules: []Rules{Grid, Grid, Grid, Horizontal, NoRules}[i%5], RuleGrey: uint8(random.IntN(190)), HeadShade: uint8(random.IntN(2) * 45), AlignRight: random.IntN(2) == 0,
	}
	wear := Wear{
		Skew: between(random, -3, 3), Turns: []int{0, 0, 0, 1, 2, 3}[random.IntN(6)], Paper: uint8(between(random, 195, 250)), Ink: uint8(between(random, 10, 90)),
		Shadow: between(random, 0, 0.2), Blur: random.IntN(2), Noise: between(random, 2, 8), Specks: random.IntN(80), Seed: random.Uint64(),
	}
	damage := func(Page) {}
	spots := func(grey uint8) func(Page) {
		return func(p Page) {
			for _, cell := range p.Cells {
				if box := cell.Box; Amount.MatchString(cell.Text) && random.IntN(7) == 0 {
					p.Blot(box.Min.Add(image.Pt(random.IntN(box.Dx()), box.Dy()/5+random.IntN(box.Dy()*3/5))), between(random, 0.08, 0.22)*float64(box.Dy()), grey)
				}
			}
		}
	}
	if !poor {
		return style, wear, damage
	}
	switch i / 2 {
	case 0:
		style.DPI = between(random, 100, 130)
	case 1:
		style.DPI, style.RuleGrey, wear.Bilevel, wear.Noise = 200, style.RuleGrey/2, true, 16
	case 2:
		wear.Skew, wear.Tilt, wear.Desk, wear.Shadow, wear.Blur = between(random, -10, 10), between(random, -0.07, 0.07), uint8(between(random, 40, 150)), 0.5, 2
	case 3:
		damage = spots(40)
	case 4:
		damage = spots(255)
	default:
		damage = func(p Page) { p.Stamp(p.Cells[len(p.Cells)-1-random.IntN(8)].Box.Max, uint8(between(random, 60, 150))) }
	}
	return style, wear, damage
}

func makeScan(random *rand.Rand, i int, style Style, wear Wear, damage func(Page)) (generated, [][]byte) {
	tariff := generate(random, 2+random.IntN(3), 2)
	text := []func() string{tariff.twoRowsToAGroup, tariff.oneRowToAGroup, tariff.twoRowsToAGroup, tariff.oneRowToAGroup, tariff.twoRowsToAGroup, tariff.tableToAPeriod}[(i+i/6)%6]()
	if i%4 == 0 { // blank lines push the first table over the page's end
		text = strings.Repeat(" \n", int(545/(1.755*style.Points))) + text
	}
	var files [][]byte
	for _, page := range Print(text, style) {
		if page = page.Trimmed(); len(page.Cells) > 8 {
			damage(page)
		}
		files = append(files, JPEG(wear.Scan(page)[0]))
	}
	return tariff, files
}

// tally counts net amounts. A row is one charge of one group, and is right if all
// three periods are. A missing amount is unsaid unless it is marked in another role,
// or left out, or some part is listed as unread.
type tally struct{ rows, rightRows, amounts, marked, wrong, unmarked, missing, unsaid int }

func (t *tally) add(tariff generated, r *reading.Reading) (faults []string) {
	numbers := map[string]int{}
	for _, group := range r.Groups {
		numbers[group.ID], _ = strconv.Atoi(regexp.MustCompile(`\d+`).FindString(group.Label))
	}
	for _, row := range slices.SortedFunc(maps.Keys(tariff.prices), func(a, b priceRow) int { return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b)) }) {
		before := len(faults)
		for period, grosze := range tariff.prices[row] {
			i := slices.IndexFunc(r.Amounts, func(a reading.Amount) bool {
				return a.Used() && !a.Gross && (priceRow{a.Service, numbers[a.Group], a.Kind}) == row && (a.Period == period+1 || a.Period == 0)
			})
			var got *reading.Amount
			if i >= 0 {
				got = &r.Amounts[i]
			}
			want := strings.Replace(zloty(grosze), ",", ".", 1)
			warns := len(r.Unread) > 0 || slices.ContainsFunc(r.Amounts, func(a reading.Amount) bool { return a.Value == want && (!a.Used() || len(a.Doubts) > 0) })
			if fault := t.addAmount(got, want, warns); fault != "" {
				faults = append(faults, fmt.Sprintf("%v %d: %s %s", row, period+1, zloty(grosze), fault))
			}
		}
		if t.rows++; len(faults) == before {
			t.rightRows++
		}
	}
	return faults
}

func (t *tally) addAmount(got *reading.Amount, want string, warns bool) (fault string) {
	t.amounts++
	if got != nil && len(got.Doubts) > 0 {
		if t.marked++; testing.Verbose() {
			fmt.Println(want, got.Doubts[0])
		}
	}
	switch {
	case got == nil && warns:
		t.missing++
		return "missing"
	case got == nil:
		t.missing, t.unsaid = t.missing+1, t.unsaid+1
		return "MISSING, UNSAID"
	case got.Value == want:
		return ""
	case len(got.Doubts) > 0:
		t.wrong++
		return "marked, as " + strconv.Quote(got.Value)
	}
	t.unmarked++
	return "UNMARKED, as " + got.Value
}
