package view

import "taryfy/wasm/markup"

// Figure wraps a chart, with the buttons that save it.
func (v *View) Figure(w *markup.Writer, svg markup.Fragment) {
	w.Open("figure").Fragment(svg).Open("p", "class", "actions needs-script")
	for _, format := range [...][2]string{{"svg", "chart.save"}, {"png", "chart.save_png"}} {
		w.Element("button", v.Say(format[1]), "type", "button", "class", "quiet", "data-action", "save-chart", "value", format[0])
	}
	w.Close().Close()
}

// Source returns the last line of a chart.
func (v *View) Source() string { return v.Say("chart.source", "site", v.Site) }
