package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/decision"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/wasm/tariff"
)

func (a *app) againstFlag(command *cobra.Command) *[]string {
	return command.Flags().StringArray("against", nil,
		a.say("warn of each price that this document does not contain", "ostrzeż o każdej cenie, której nie ma w tym dokumencie"))
}

// comparisonWith reads a decision's files. With none there is nothing to compare.
func (a *app) comparisonWith(documents []string) (check.Comparison, diag.List) {
	if len(documents) == 0 {
		return nil, nil
	}
	amounts, err := decision.Amounts(documents[0])
	if err != nil {
		return nil, diag.List{explainDocument(documents[0], err)}
	}
	return func(t *tariff.Tariff) (differences []check.Difference) {
		for _, service := range tariff.Services {
			for i, group := range t.Groups[service] {
				for period, price := range group.Price(tariff.PerM3) {
					if !slices.ContainsFunc(amounts, price.Equal) {
						differences = append(differences, check.Difference{
							Code: "not_in_decision", Group: &group, About: "per_m3", Period: period + 1, Path: []any{service.String(), i, "per_m3", period},
							Message: diag.Say("the decision does not contain %s", "w decyzji nie ma kwoty %s", price),
						})
					}
				}
			}
		}
		return differences
	}, nil
}
