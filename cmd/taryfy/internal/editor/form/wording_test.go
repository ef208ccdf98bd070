package form

import (
	"testing"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
)

func TestMessagesUseLabelsAndLeaveUsersTextAlone(t *testing.T) {
	for message, want := range map[string]string{
		"per_m3 w W1, okres 2: 52,00 odbiega":           "„Cena za 1 m³” w W1, okres 2: 52,00 odbiega",
		"wpisz ją jako pierwszy dzień (starts)":         "wpisz ją jako pierwszy dzień",
		"zaczyna się 2025-03-01, a to przekracza limit": "zaczyna się 01.03.2025, a to przekracza limit",
		`"per_m3" nie jest liczbą (razem: 1)`:           `"per_m3" nie jest liczbą (razem: 1)`,
		"brakuje pliku content/water":                   "brakuje pliku content/water",
	} {
		problem := diag.Diagnostic{Key: "water.0.per_m3", Message: diag.Text{PL: message}}
		if got := InFormWords(problem, format.Tariff()).Message.PL; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
