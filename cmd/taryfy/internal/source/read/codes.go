package read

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
