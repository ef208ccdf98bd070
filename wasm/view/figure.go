package view

import "taryfy/wasm/markup"

// Figure wraps a chart, with the button that saves it.
func (v *View) Figure(w *markup.Writer, svg markup.Fragment) {
	w.Open("figure").Fragment(svg).
		Element("button", v.Say("chart.save"), "type", "button", "class", "quiet needs-script", "data-action", "save-chart").Close()
}

// Source returns the last line of a chart.
func (v *View) Source() string { return v.Say("chart.source", "site", v.Site) }
