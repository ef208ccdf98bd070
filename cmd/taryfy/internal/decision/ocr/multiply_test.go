package ocr

import (
	"testing"

	"pgregory.net/rapid"
)

func TestSumRows(t *testing.T) {
	if !hostMultiplies {
		t.Skip("the module multiplies by itself on this processor")
	}
	rapid.Check(t, func(t *rapid.T) {
		rows, columns := rapid.IntRange(0, 9).Draw(t, "rows"), rapid.IntRange(1, 70).Draw(t, "columns")
		weights := rapid.SliceOfN(rapid.Byte(), rows*columns+lane, rows*columns+lane).Draw(t, "weights")
		vector := make([]int16, (columns+lane-1)/lane*lane)
		copy(vector, rapid.SliceOfN(rapid.Int16Range(-128, 127), columns, columns).Draw(t, "vector"))
		sums := make([]int32, rows)
		sumRows(sums, weights, columns, vector)
		for row, got := range sums {
			want := int32(0)
			for column := range columns {
				want += int32(int8(weights[row*columns+column])) * int32(vector[column])
			}
			if got != want {
				t.Fatalf("row %d: got %d, want %d", row, got, want)
			}
		}
	})
}
