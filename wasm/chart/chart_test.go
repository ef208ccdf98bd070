package chart_test

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"taryfy/wasm/chart"
	"taryfy/wasm/markup"
)

// svg is what a chart is made of. A shape's place is in whole units of its 360 across.
type svg struct {
	XMLName xml.Name `xml:"http://www.w3.org/2000/svg svg"`
	Role    string   `xml:"role,attr"`
	Title   string   `xml:"title"`
	Desc    string   `xml:"desc"`
	Texts   []string `xml:"text"`
	Boxes   []struct {
		X      int `xml:"x,attr"`
		Width  int `xml:"width,attr"`
		Height int `xml:"height,attr"`
	} `xml:"g>rect"`
	Paper struct{} `xml:"rect"`
	Paths []struct {
		D      string `xml:"d,attr"`
		Fill   string `xml:"fill,attr"`
		Dashes string `xml:"stroke-dasharray,attr"`
	} `xml:"path"`
	Others []struct{ XMLName xml.Name } `xml:",any"`
}

func read(t rapid.TB, fragment markup.Fragment) (drawn svg) {
	t.Helper()
	if err := xml.Unmarshal([]byte(fragment), &drawn); err != nil {
		t.Fatalf("%v in %s", err, fragment)
	}
	return drawn
}

var frame = chart.Frame{ID: "c", Title: "Koszt", Subtitle: "1.03.2025", Description: "Opis", Source: "Źródło"}

func TestChartCanBeCitedAlone(t *testing.T) {
	drawn := read(t, chart.Bars(frame, chart.Keys{"Woda", "", "Abonament"}, []chart.Bar{{Label: "Górna", Value: "1 zł"}}))
	want := []string{"Koszt", "1.03.2025", "Woda", "Abonament", "Górna", "1 zł", "Źródło"}
	if drawn.Role != "img" || drawn.Title != "Koszt" || drawn.Desc != "1.03.2025. Opis" || !slices.Equal(drawn.Texts, want) {
		t.Errorf("got %+v", drawn)
	}
}

func TestBarsShareOneScale(t *testing.T) {
	// The longer bar fills the 340 units between the margins: 10 grosze to a unit.
	drawn := read(t, chart.Bars(frame, chart.Keys{}, []chart.Bar{
		{Segments: [4]int64{1000, 2000, 400}}, {Segments: [4]int64{0, 1700}, Deduction: 200},
	}))
	var got [][2]int
	for _, box := range drawn.Boxes {
		got = append(got, [2]int{box.X, box.Width})
	}
	if want := [][2]int{{10, 100}, {110, 200}, {310, 40}, {10, 170}, {160, 20}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestWideBarsStandBetweenLabelsAndValues(t *testing.T) {
	drawn := read(t, chart.Bars(chart.Frame{Wide: true}, chart.Keys{}, []chart.Bar{
		{Label: "Górna", Detail: "powiat x", Value: "20 zł", Segments: [4]int64{2000}},
		{Label: strings.Repeat("Dolna ", 30), Above: "pominięto 7", Value: "10 zł", Segments: [4]int64{1000}},
	}))
	long, short := drawn.Boxes[0], drawn.Boxes[1]
	if long.X != short.X || long.Width/2 != short.Width || long.Width < 350 || long.X+long.Width > 740 {
		t.Errorf("the bars are %+v and %+v", long, short)
	}
	if got := strings.Join(drawn.Texts, "|"); !strings.HasPrefix(got, "Górna|powiat x|20 zł|pominięto 7|Dolna") || !strings.HasSuffix(got, "…|10 zł") {
		t.Errorf("the texts are %s", got)
	}
}

func TestLinesStartAtZeroAndDifferInGrey(t *testing.T) {
	series := make([]chart.Series, 4)
	for i := range series {
		series[i].Points = []chart.Point{{X: 0}, {X: 10, Grosze: 700_00}}
	}
	drawn := read(t, chart.Lines(chart.Frame{}, chart.Axes{To: 10}, series, nil))
	if want := []string{"", "0", "200", "400", "600", "800"}; !slices.Equal(drawn.Texts, want) {
		t.Errorf("the axis reads %q, want %q", drawn.Texts, want)
	}
	dashes := map[string]bool{}
	for _, path := range drawn.Paths[5:] {
		// The plot runs from y = 226 up to 66, so 700 of 800 zł is at 86.
		if dashes[path.Dashes] = true; path.D != "M 38 226 340 86" {
			t.Errorf("a line runs %s", path.D)
		}
	}
	if len(dashes) != 4 {
		t.Errorf("the dashes are %v", dashes)
	}
}

func TestStepsLeaveAGapEmpty(t *testing.T) {
	step := func(from, to int64) chart.Step {
		return chart.Step{Point: chart.Point{X: from, Grosze: 100 * to}, End: to}
	}
	drawn := read(t, chart.Steps(frame, chart.Axes{To: 9}, []chart.Step{step(0, 2), step(2, 4), step(6, 9)}))
	commands := strings.FieldsFunc(drawn.Paths[len(drawn.Paths)-1].D, func(r rune) bool { return r < 'A' })
	if got := strings.Join(commands, ""); got != "MHVHMH" {
		t.Errorf("the path's commands are %s", got)
	}
}

func TestLongTitleIsWrappedWhole(t *testing.T) {
	title := strings.TrimSpace(strings.Repeat("Świętokrzyskie ", 9))
	if lines := read(t, chart.Bars(chart.Frame{Title: title}, chart.Keys{}, nil)).Texts; len(lines) < 3 || strings.Join(lines, " ") != title {
		t.Errorf("got %q", lines)
	}
}

func TestAnyTextAndAmountsMakeASoundChart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.String().Draw(t, "text") + `"/></text><script>x</script>` + strings.Repeat("ż", rapid.IntRange(0, 99).Draw(t, "length"))
		amount := func() int64 { return rapid.Int64Range(0, 1e16).Draw(t, "grosze") }
		frame := chart.Frame{ID: text, Title: text, Subtitle: text, Description: text, Source: text}
		point := chart.Point{X: amount(), Grosze: amount(), Label: text}
		points := []chart.Point{point}
		axes := chart.Axes{XTitle: text, YTitle: text, To: point.X, Ticks: points}
		bar := chart.Bar{Label: text, Value: text, Segments: [4]int64{amount(), amount()}, Deduction: amount()}
		for _, fragment := range []markup.Fragment{
			chart.Bars(frame, chart.Keys{text, text}, []chart.Bar{bar}),
			chart.Lines(frame, axes, []chart.Series{{Label: text, Points: points}}, nil),
			chart.Steps(frame, axes, []chart.Step{{Point: point, End: point.X}}),
		} {
			drawn := read(t, fragment)
			if len(drawn.Others) > strings.Count(string(fragment), "<defs>") || strings.Contains(string(fragment), "<script") {
				t.Fatalf("text became markup in %s", fragment)
			}
			for _, box := range drawn.Boxes {
				if box.X < 0 || box.Width < 0 || box.X+box.Width > 360 {
					t.Fatalf("%+v is outside the chart", box)
				}
			}
		}
	})
}
