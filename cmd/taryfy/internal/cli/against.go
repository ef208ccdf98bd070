package cli

import (
	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/decision/against"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/wasm/tariff"
)

func (a *app) againstFlag(command *cobra.Command) *[]string {
	return command.Flags().StringArray("against", nil,
		a.say("cli.flag-against"))
}

// comparisonWith reads a decision's files. With none there is nothing to compare.
func (a *app) comparisonWith(documents []string) (check.Comparison, diag.List) {
	if len(documents) == 0 || documents[0] == "" {
		return nil, nil
	}
	_, r, err := a.readDecision(documents)
	if err != nil {
		return nil, diag.Placed(err)
	}
	return func(t *tariff.Tariff) []check.Difference { return against.Compare(t, r) }, nil
}
