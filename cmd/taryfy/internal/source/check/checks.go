// Package check finds what is wrong, or looks wrong, in files that read well: subsidies
// that cannot be paid, and the slips of someone retyping a decision or copying the last
// one. docs/check.md states each rule.
package check

// A check is a function that warns under a code. It may work in any of three scopes.
type check struct {
	code     string
	alone    func(*checker) // a tariff's file by itself; the result is kept until the file changes
	inSite   func(*checker) // a tariff among the others, on a given day
	settings func(*settingsChecker)
}

// checks lists them all, in the order in which they run. A code that a note may
// acknowledge is also a choice of that key in format/tariff.yaml.
var checks = []check{
	{alone: subsidiesPayable}, // errors have no code
	{code: "stacked_subsidy", alone: stackedSubsidies},
	{code: "subsidy_outside_term", alone: subsidiesOutsideTerm, inSite: subsidiesAfterHandover},

	{code: "start_before_decision", alone: startBeforeDecision},
	{code: "start_too_soon", alone: startTooSoon},
	{code: "far_start", inSite: farStart},
	{code: "assumed_start", alone: assumedStart},
	{code: "term_length", alone: termLength},
	{code: "term_ending", inSite: termEnding},

	{code: "vat_rate", alone: vatRates},
	{code: "printed_gross", alone: printedGross},
	// One slip in a price shows in several signs, so these go from the most telling to the least.
	{code: "swapped", alone: swaps},
	{code: "jump", alone: jumps, inSite: jumpFromLastTariff},
	{code: "outlier", alone: outliers},

	{code: "odd_group", alone: oddGroups},
	{code: "wrong_service", alone: wrongService},
	{code: "teryt", alone: terytCodes},
	{code: "cut_text", alone: func(c *checker) { c.add(cutTexts(c.document)) }, settings: func(c *settingsChecker) { c.add(cutTexts(c.document)) }},
	{code: "todo", alone: openDoubts},

	{code: "similar_utility", inSite: similarUtility},
	{code: "copied", inSite: copiedFromLastTariff},
	{code: "lost_service", inSite: lostService},
	{code: "continues", inSite: unknownEarlierGroups},

	{code: "accessibility", settings: incompleteDeclaration},
}
