package ocr

import "golang.org/x/sys/cpu"

var hostMultiplies = cpu.X86.HasAVX2

// sumRows sets each sum to the product of vector and a row of signed weights. Rows
// begin stride apart, and the vector's length is a multiple of lane.
//
//go:noescape
func sumRows(sums []int32, weights []byte, stride int, vector []int16)
