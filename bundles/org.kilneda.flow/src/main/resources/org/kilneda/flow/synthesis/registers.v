// Turns the one-bit storage cells and buffers of a mapped netlist back into Yosys's word-level
// ones, which are those that get reviewed and named. The letters at the end of a type's name give
// the polarities of its controls and its reset value: HAS(n, c) tests the nth from the end.
`define TYPE parameter _TECHMAP_CELLTYPE_ = "";
`define HAS(n, c) (_TECHMAP_CELLTYPE_[8 * n +: 8] == c)

(* techmap_celltype = "$_DFF_[NP]_" *)
module plain(input C, D, output Q);
  `TYPE
  \$dff #(.WIDTH(1), .CLK_POLARITY(`HAS(1, "P"))) _TECHMAP_REPLACE_(.CLK(C), .D(D), .Q(Q));
endmodule

// Enables and synchronous resets are logic by now, and are found again with all others.
(* techmap_celltype = "$_DFF_[NP][NP][01]_" *)
module reset(input C, D, R, output Q);
  `TYPE
  \$adff #(.WIDTH(1), .CLK_POLARITY(`HAS(3, "P")), .ARST_POLARITY(`HAS(2, "P")), .ARST_VALUE(`HAS(1, "1")))
    _TECHMAP_REPLACE_(.CLK(C), .ARST(R), .D(D), .Q(Q));
endmodule

(* techmap_celltype = "$_DFFSR_[NP][NP][NP]_" *)
module set_and_reset(input C, D, S, R, output Q);
  `TYPE
  \$dffsr #(.WIDTH(1), .CLK_POLARITY(`HAS(3, "P")), .SET_POLARITY(`HAS(2, "P")), .CLR_POLARITY(`HAS(1, "P")))
    _TECHMAP_REPLACE_(.CLK(C), .SET(S), .CLR(R), .D(D), .Q(Q));
endmodule

(* techmap_celltype = "$_ALDFF_[NP][NP]_" *)
module load(input C, D, L, AD, output Q);
  `TYPE
  \$aldff #(.WIDTH(1), .CLK_POLARITY(`HAS(2, "P")), .ALOAD_POLARITY(`HAS(1, "P")))
    _TECHMAP_REPLACE_(.CLK(C), .ALOAD(L), .AD(AD), .D(D), .Q(Q));
endmodule

(* techmap_celltype = "$_DLATCH_[NP]_" *)
module latch(input E, D, output Q);
  `TYPE
  \$dlatch #(.WIDTH(1), .EN_POLARITY(`HAS(1, "P"))) _TECHMAP_REPLACE_(.EN(E), .D(D), .Q(Q));
endmodule

(* techmap_celltype = "$_DLATCH_[NP][NP][01]_" *)
module reset_latch(input E, D, R, output Q);
  `TYPE
  \$adlatch #(.WIDTH(1), .EN_POLARITY(`HAS(3, "P")), .ARST_POLARITY(`HAS(2, "P")), .ARST_VALUE(`HAS(1, "1")))
    _TECHMAP_REPLACE_(.EN(E), .ARST(R), .D(D), .Q(Q));
endmodule

(* techmap_celltype = "$_DLATCHSR_[NP][NP][NP]_" *)
module set_and_reset_latch(input E, D, S, R, output Q);
  `TYPE
  \$dlatchsr #(.WIDTH(1), .EN_POLARITY(`HAS(3, "P")), .SET_POLARITY(`HAS(2, "P")), .CLR_POLARITY(`HAS(1, "P")))
    _TECHMAP_REPLACE_(.EN(E), .SET(S), .CLR(R), .D(D), .Q(Q));
endmodule

module \$_TBUF_ (input A, E, output Y);
  \$tribuf #(.WIDTH(1)) _TECHMAP_REPLACE_(.A(A), .EN(E), .Y(Y));
endmodule
