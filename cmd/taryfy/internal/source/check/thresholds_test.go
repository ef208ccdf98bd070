package check

import (
	"fmt"
	"testing"
)

// Each row is a threshold of docs/check.md: the last value that passes, and the first that does not.
func TestThresholds(t *testing.T) {
	const series = "per_m3: [4.00, 4.00, 4.00]"
	for _, c := range []struct{ code, text, passes, warns string }{
		{"jump", groups("per_m3: [4, 4, %s]"), "5.20", "5.21"},
		{"jump", groups("per_m3: [4.60, 4.60, %s]"), "4.00", "3.99"},
		{"jump", groups("per_m3: [4, 4.1, 4.2], per_month: [4, 4, %s]"), "6.00", "6.01"},
		{"jump", groups("per_m3: [4, 4.1, 4.2], per_month: [5.20, 5.20, %s]"), "4.00", "3.99"},
		{"jump", groups("per_m3: [4, 4, %s]", "per_m3: [5, 5, 6.25]"), "5.40", "5.41"},
		{"outlier", groups(series, series, "per_m3: [4.00, 4.00, %s]"), "4.08", "4.09"},
		{"outlier", groups(series, "per_m3: [4.5, 4.5, 4.5]", "per_m3: [5, 5, %s]"), "5.30", "5.31"},
		{"outlier", groups("per_m3: 4", "per_m3: %s"), "11.99", "12.00"},
		{"outlier", groups("per_m3: 4", "per_m3: 5", "per_m3: %s"), "8.74", "8.75"},
		{"outlier", groups("per_m3: 4, per_month: 5", "per_m3: 4, per_month: %s"), "19.99", "20.00"},
		{"outlier", groups("per_m3: 4, garden_per_m3: %s"), "15.99", "16.00"},
		{"outlier", groups("per_m3: %s"), "20.00", "20.01"},
		{"outlier", groups("per_m3: %s"), "1.00", "0.99"},
		{"outlier", "sewage: [{id: S1, name: A, per_m3: %s}]", "40.00", "40.01"},
		{"outlier", "sewage: [{id: S1, name: A, per_m3: %s}]", "2.00", "1.99"},
		{"outlier", groups("per_m3: 4, billing_months: 2, per_bill: %s"), "80.00", "80.02"},
	} {
		cases{
			"passes " + c.passes: {fmt.Sprintf(c.text, c.passes), nil},
			"warns " + c.warns:   {fmt.Sprintf(c.text, c.warns), []finding{{c.code, c.warns, ""}}},
		}.run(t)
	}
}
