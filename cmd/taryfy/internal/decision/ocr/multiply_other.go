//go:build !amd64

package ocr

const hostMultiplies = false

func sumRows([]int32, []byte, int, []int16) { panic("the module multiplies by itself here") }
