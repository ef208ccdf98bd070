package read

// Limits on a tariff, far above real use.
const (
	maxGroups  = 500
	maxEntries = 200
	maxSteps   = 40 // periods, blocks, seasons, bands and VAT rates
	maxPrice   = 1_000_000
	maxMeasure = 1_000_000_000
)

// Keys lists what each section of a file may contain. The JSON Schema for
// editors is tested against it.
var Keys = map[string][]string{
	"tariff": {
		"format", "utility", "gminas", "status", "decision", "starts", "starts_about", "periods", "ends", "replaces",
		"prices", "vat", "norm", "water", "sewage", "subsidies", "fees", "surcharge", "notes",
	},
	"gmina":    {"name", "teryt", "powiat"},
	"decision": {"authority", "number", "date", "url", "file"},
	"vat":      {"from", "rate"},
	"group": {
		"id", "label", "name", "name_en", "customers", "metering", "invoice", "services", "gminas", "billing_months", "norm",
		"per_m3", "blocks", "blocks_per", "seasons", "garden_per_m3", "per_month", "per_bill", "standing_covers",
		"standing_parts", "extra_meter", "printed_gross", "continues", "notes",
	},
	"block":         {"up_to", "per_m3"},
	"season":        {"from", "to", "per_m3", "blocks"},
	"standing_part": {"name", "name_en", "amount", "months"},
	"extra_meter":   {"per_month", "per_bill"},
	"printed_gross": {"per_m3", "per_month", "per_bill", "garden_per_m3"},
	"subsidy":       {"service", "groups", "gminas", "from", "to", "per_m3", "per_month", "per_bill", "prices", "garden", "resolution"},
	"fee":           {"id", "name", "name_en", "amount", "vat", "printed_gross"},
	"surcharge":     {"method", "groups", "bands", "pollutants"},
	"band":          {"name", "per_m3", "printed_gross"},
	"pollutant":     {"id", "name", "name_en", "unit", "min", "limit", "up_to", "doubtful", "doubtful_en", "printed"},
	"note":          {"text", "text_en", "about", "period", "acknowledges"},

	"site":    {"title", "title_en", "base_url", "languages", "publisher", "contact", "accessibility"},
	"contact": {"name", "email", "phone"},
	"accessibility": {
		"status", "published", "updated", "prepared", "limitations", "limitations_en", "assessment", "assessment_en",
		"architecture", "architecture_en", "communication", "communication_en",
	},
}

// The codes of the warnings that a note can acknowledge.
const (
	WarnPrintedGross   = "printed_gross"
	WarnOutlier        = "outlier"
	WarnJump           = "jump"
	WarnSwapped        = "swapped"
	WarnEarlyStart     = "start_before_decision"
	WarnAssumedStart   = "assumed_start"
	WarnTermEnding     = "term_ending"
	WarnNotInDecision  = "not_in_decision"
	WarnUncertainGmina = "uncertain_gmina"
)

// WarningCodes lists them all.
var WarningCodes = []string{
	WarnPrintedGross, WarnOutlier, WarnJump, WarnSwapped, WarnEarlyStart, WarnAssumedStart, WarnTermEnding,
	WarnNotInDecision, WarnUncertainGmina,
}
