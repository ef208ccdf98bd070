package document

import (
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/test/chromium"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// The tests here have Chromium and LibreOffice print and convert decisions, and want
// each price back beside the labels and under the headings that it had.

var price = regexp.MustCompile(`^\d+,\d\d?(?: zł)?$`)

// typedDecision is paragraphs, and tables in which a merged cell is one pointer.
type typedDecision [][][]*string

// typedFrom reads text with tabs. An empty heading is merged with the one to its left,
// and any other empty label with the one above.
func typedFrom(text string) (parts typedDecision) {
	text = strings.NewReplacer(" <sup>3</sup> ", "³", "<sup>3</sup>", "³", " ³", "³", "*", "").Replace(text)
	for block := range strings.SplitSeq(text, "\n\n") {
		var table [][]*string
		inBody := false
		for line := range strings.SplitSeq(strings.Trim(block, "\n"), "\n") {
			fields := strings.Split(line, "\t")
			if len(fields) == 1 || len(table) > 0 && len(fields) != len(table[0]) {
				whole := strings.Join(fields, " ")
				parts = append(parts, [][]*string{{&whole}})
				continue
			}
			inBody = inBody || slices.ContainsFunc(fields, price.MatchString)
			row := make([]*string, len(fields))
			for c := range fields {
				row[c] = &fields[c]
				switch r := len(table); {
				case fields[c] != "":
				case r > 0 && (inBody && c < 2 || !inBody && (c == 0 || row[c-1] == table[r-1][c-1])):
					row[c] = table[r-1][c]
				case c > 0 && !inBody && *row[c-1] != "" && (r == 0 || c+1 < len(fields) && fields[c+1] != "" || r > 0 && table[r-1][c] == table[r-1][c-1]):
					row[c] = row[c-1]
				}
			}
			table = append(table, row)
		}
		if table != nil {
			parts = append(parts, table)
		}
	}
	return parts
}

func (d typedDecision) html(css, table, cell string) string {
	var out strings.Builder
	fmt.Fprintf(&out, "<!doctype html><html><meta charset=utf-8><style>%s</style><body>\n", css)
	for _, part := range d {
		if len(part[0]) == 1 {
			fmt.Fprintf(&out, "<p>%s</p>\n", html.EscapeString(*part[0][0]))
			continue
		}
		fmt.Fprintf(&out, "<table %s>\n", table)
		for r, row := range part {
			out.WriteString("<tr>")
			for c, text := range row {
				if c > 0 && row[c-1] == text || r > 0 && part[r-1][c] == text {
					continue
				}
				wide, high := 1, 1
				for c+wide < len(row) && row[c+wide] == text {
					wide++
				}
				for r+high < len(part) && part[r+high][c] == text {
					high++
				}
				fmt.Fprintf(&out, "<td colspan=%d rowspan=%d %s>%s</td>", wide, high, cell, html.EscapeString(*text))
			}
			out.WriteString("</tr>\n")
		}
		out.WriteString("</table><p>&nbsp;</p>\n")
	}
	return out.String()
}

// setting is a price, with its labels and headings run together.
type setting struct{ price, labels, headings string }

func settingsOf(table [][]*string) (all []setting) {
	priced := func(row []*string) bool {
		return slices.ContainsFunc(row, func(text *string) bool { return price.MatchString(*text) })
	}
	together := func(texts []*string) string {
		var whole string
		for _, text := range slices.Compact(slices.Clone(texts)) {
			if !price.MatchString(*text) {
				whole += strings.NewReplacer(" ", "", ".", "").Replace(*text) // Calc makes a number of "1."
			}
		}
		return whole
	}
	body := slices.IndexFunc(table, priced)
	for _, row := range table {
		for c, text := range row {
			if price.MatchString(*text) && (c == 0 || row[c-1] != text) {
				var headings []*string
				for _, above := range table[:body] {
					if above[c] != above[0] { // a title across the table may come out as a paragraph
						headings = append(headings, above[c])
					}
				}
				all = append(all, setting{*text, together(row[:c]), together(headings)})
			}
		}
	}
	return all
}

func settingsIn(document *cells.Document) (all []setting) {
	tables, texts := map[int][][]*string{}, map[cells.Place]*string{}
	for _, row := range document.Rows {
		var line []*string
		for _, cell := range row.Cells {
			text := strings.ReplaceAll(cell.Text, "\n", " ")
			if above := tables[row.Table]; text == "" && row.Spaced && len(above) > 0 && len(line) < 2 && hasAmount(pointers(row.Cells)) {
				line = append(line, above[len(above)-1][len(line)]) // with no rules, a label at the top of its rows shows no merging
				continue
			}
			if texts[cell.Place] == nil || *texts[cell.Place] != text {
				texts[cell.Place] = &text
			}
			line = append(line, texts[cell.Place])
		}
		tables[row.Table] = append(tables[row.Table], line)
	}
	for number := 1; tables[number] != nil; number++ {
		all = append(all, settingsOf(tables[number])...)
	}
	return all
}

func tool(t *testing.T, name string, arguments ...string) {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		chromium.Lacking(t, name, err)
	}
	if out, err := exec.CommandContext(t.Context(), name, arguments...).CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", name, err, out)
	}
}

func printInChromium(t *testing.T, page string) string {
	pdf := strings.TrimSuffix(page, ".html") + ".pdf"
	arguments := strings.Fields("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync")
	if os.Geteuid() == 0 {
		arguments = append(arguments, "--no-sandbox")
	}
	browser, err := chromium.Find()
	if err != nil {
		chromium.Lacking(t, "Chromium", err)
	}
	tool(t, browser, append(arguments, "--user-data-dir="+filepath.Join(filepath.Dir(page), "chromium"), "--print-to-pdf="+pdf, "file://"+page)...)
	return pdf
}

func convert(t *testing.T, file, filter, format string) string {
	folder := filepath.Dir(file)
	arguments := []string{"--headless", "-env:UserInstallation=file://" + folder + "/office", "--convert-to", format, "--outdir", folder, file}
	if filter != "" {
		arguments = append(arguments, "--infilter="+filter)
	}
	tool(t, "soffice", arguments...)
	return strings.TrimSuffix(file, filepath.Ext(file)) + "." + format
}

// decisions returns the project's own sample, and the real decisions if they are beside the project.
func decisions(t *testing.T) (all typedDecision) {
	published, _ := filepath.Glob("../../../../../../shared/decisions/*.txt")
	for _, path := range append(published, "testdata/decision.txt") {
		text, err := os.ReadFile(path)
		must(t, err)
		all = append(all, typedFrom(string(text))...)
	}
	return all
}

func TestPrintedAndConvertedDecisions(t *testing.T) {
	sitetest.Slow(t)
	decision, folder := decisions(t), t.TempDir()
	var want []setting
	for _, part := range decision {
		if len(part[0]) > 1 {
			want = append(want, settingsOf(part)...)
		}
	}
	save := func(name, css, table, cell string) string {
		path := filepath.Join(folder, name+".html")
		must(t, os.WriteFile(path, []byte(decision.html(css, table, cell)), 0o600))
		return path
	}
	const ruled, collapsed = "border=1 cellspacing=0 cellpadding=4 width=100%", "table{border-collapse:collapse;width:100%}"
	printed := func(name, css, table string) func(*testing.T) string {
		return func(t *testing.T) string { return printInChromium(t, save(name, css, table, "")) }
	}
	office := func(name, filter string, formats ...string) func(*testing.T) string {
		return func(t *testing.T) string {
			path := convert(t, save(name, "", ruled, ""), filter, formats[0])
			if len(formats) > 1 {
				return convert(t, path, "", formats[1])
			}
			return path
		}
	}
	const writer, calc = "HTML (StarWriter)", "calc_HTML_WebQuery"
	for _, c := range []struct {
		name string
		make func(*testing.T) string
	}{
		{"HTML", func(*testing.T) string { return save("page", "", ruled, "") }},
		{"Chromium, ruled", printed("ruled", collapsed+"td{border:1px solid;padding:4px;text-align:center} p{text-align:justify}", "")},
		{"Chromium, double rules", printed("double", "body{font:10pt sans-serif}@page{size:landscape}", "border=1")},
		{"Chromium, rules across", printed("across", collapsed+"td{border-bottom:1px solid;border-top:1px solid;padding:3px 8px;text-align:center}body{font-size:10pt}", "")},
		{"Chromium, no rules, centred", printed("centred", collapsed+"td{padding:4px 8px;text-align:center}body{font-size:10pt}", "")},
		{"Chromium, no rules, top left", printed("left", collapsed+"td{padding:3px 8px;vertical-align:top}body{font:9pt sans-serif}", "")},
		{"Writer, DOCX", office("word", writer, "docx")},
		{"Writer, ODT", office("writer", writer, "odt")},
		{"Writer, PDF", office("office", writer, "pdf")},
		{"Calc, XLSX", office("excel", calc, "xlsx")},
		{"Calc, ODS", office("calc", calc, "ods")},
	} {
		t.Run(c.name, func(t *testing.T) {
			path := c.make(t)
			files, err := Load(path)
			must(t, err)
			document, err := Read(t.Context(), files, Options{})
			must(t, err)
			share := 1.0
			if len(document.Pages) > 0 {
				share = 0.9 // a page break can spill a tall cell's last lines over the next row
			}
			compareSettings(t, settingsIn(document), want, share)
		})
	}
}

// compareSettings wants every price back, and a share of them exactly as they were set.
func compareSettings(t *testing.T, got, want []setting, share float64) {
	t.Helper()
	var changed []setting
	for _, w := range want {
		if at := slices.Index(got, w); at >= 0 {
			got = slices.Delete(got, at, at+1)
		} else {
			changed = append(changed, w)
		}
	}
	right := len(want) - len(changed)
	t.Logf("%d of %d prices kept their labels and headings", right, len(want))
	for _, w := range changed {
		at := slices.IndexFunc(got, func(g setting) bool { return g.price == w.price })
		if at < 0 {
			t.Errorf("lost %v", w)
			continue
		}
		if float64(right) < share*float64(len(want)) {
			t.Errorf("want %v\n got %v", w, got[at])
		}
		got = slices.Delete(got, at, at+1)
	}
}
