#include "textflag.h"

// func sumRows(sums []int32, weights []byte, stride int, vector []int16)
TEXT ·sumRows(SB), NOSPLIT, $0-80
	MOVQ sums_base+0(FP), DI
	MOVQ sums_len+8(FP), CX
	MOVQ weights_base+24(FP), SI
	MOVQ stride+48(FP), R8
	MOVQ vector_base+56(FP), DX
	MOVQ vector_len+64(FP), R9
	TESTQ CX, CX
	JZ    done

row:
	VPXOR Y0, Y0, Y0
	XORQ  AX, AX

lane:
	VPMOVSXBW (SI)(AX*1), Y1
	VPMADDWD  (DX)(AX*2), Y1, Y1
	VPADDD    Y1, Y0, Y0
	ADDQ      $16, AX
	CMPQ      AX, R9
	JLT       lane

	// Add up the eight partial sums.
	VEXTRACTI128 $1, Y0, X1
	VPADDD       X1, X0, X0
	VPSHUFD      $0x4e, X0, X1
	VPADDD       X1, X0, X0
	VPSHUFD      $0xb1, X0, X1
	VPADDD       X1, X0, X0
	VMOVD        X0, (DI)
	ADDQ         $4, DI
	ADDQ         R8, SI
	DECQ         CX
	JNZ          row

done:
	VZEROUPPER
	RET
