package read

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

var powiatTitle = regexp.MustCompile(`(?i)^(powiat |pow\. ?)`)

func (r *tariffReader) readGminas(m *mapping) {
	for _, node := range m.list("gminas") {
		var gmina tariff.Gmina
		if node.Kind == yaml.ScalarNode {
			gmina.Name, _ = m.scalar(node)
		} else {
			entry := m.below("gminas", node)
			gmina = tariff.Gmina{Name: entry.text("name"), TERYT: teryt(entry), Powiat: powiatTitle.ReplaceAllString(entry.text("powiat"), "")}
		}
		gmina.Slug = gminaSlug(gmina)
		switch {
		case node.Kind == yaml.ScalarNode && strings.ContainsAny(gmina.Name, ",;"):
			m.fail(node, diag.Say("source.several-gminas-in-one", "typed", syntax.Clip(gmina.Name)))
		case format.Slug(gmina.Name) == "" && (gmina.Name != "" || node.Kind == yaml.ScalarNode):
			m.fail(node, diag.Say("source.gmina-name-not-latin"))
		case gmina.Slug != "" && slices.ContainsFunc(r.Gminas, func(other tariff.Gmina) bool {
			return other.Slug == gmina.Slug || gmina.TERYT != "" && other.TERYT == gmina.TERYT
		}):
			m.fail(node, diag.Say("source.gmina-listed-twice", "name", gmina.Name))
		}
		r.Gminas = append(r.Gminas, gmina)
	}
}

// gminaSlug depends on nothing but the gmina itself, so that no address moves
// when a namesake joins the site.
func gminaSlug(gmina tariff.Gmina) string {
	const half = format.MaxSlug/2 - 1
	name, suffix := format.Slug(gmina.Name), format.Slug(cmp.Or(gmina.TERYT, gmina.Powiat))
	return format.Slug(name[:min(len(name), half)] + " " + suffix[:min(len(suffix), half)])
}

func teryt(m *mapping) string {
	code := terytDigits(m.text("teryt"))
	if code != "" && (len(code) != 7 || strings.Trim(code, "0123456789") != "") {
		m.failAt("teryt", diag.Say("source.bad-teryt", "typed", syntax.Clip(m.text("teryt"))))
		return ""
	}
	return code
}

func withoutMarks(code string) string {
	return strings.Join(strings.FieldsFunc(code, func(r rune) bool { return r == ' ' || r == '_' || r == '-' }), "")
}

// terytDigits puts back a zero, which only voivodeships 02 to 08 can have lost; other
// six-digit codes lack their last digit instead.
func terytDigits(text string) string {
	code := withoutMarks(text)
	if len(code) == 6 && strings.ContainsAny(code[:1], "2468") && strings.ContainsAny(code[5:], "123") {
		return "0" + code
	}
	return code
}

// gminaIndexes reads a list that limits something to some of the gminas.
func (r *tariffReader) gminaIndexes(m *mapping) (indexes []int) {
	for _, node := range m.listed("gminas") {
		at := max(engine.FindGmina(r.Tariff, node.Value), engine.FindGmina(r.Tariff, terytDigits(node.Value)))
		if at < 0 {
			m.fail(node, diag.Say("source.no-such-gmina", "typed", syntax.Clip(node.Value)))
		}
		indexes = append(indexes, at)
	}
	return indexes
}
