// Maps sums and differences to carry chains. A chain starts with an adder that only makes the first
// carry, and its last carry goes nowhere, so no carry ever meets the general routing.
(* techmap_celltype = "$add $sub" *)
module chain (A, B, Y);
  parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1;
  parameter _TECHMAP_CELLTYPE_ = "";
  (* force_downto *) input [A_WIDTH-1:0] A;
  (* force_downto *) input [B_WIDTH-1:0] B;
  (* force_downto *) output [Y_WIDTH-1:0] Y;

  // Up to three bits fit one level of LUTs.
  wire _TECHMAP_FAIL_ = Y_WIDTH < 4;

  localparam [0:0] SUBTRACTS = _TECHMAP_CELLTYPE_ == "$sub";
  wire [Y_WIDTH-1:0] a, b;
  wire [Y_WIDTH-1:0] addend = SUBTRACTS ? ~b : b;
  wire [Y_WIDTH:0] carry;

  \$pos #(.A_SIGNED(A_SIGNED), .A_WIDTH(A_WIDTH), .Y_WIDTH(Y_WIDTH)) extend_a (.A(A), .Y(a));
  \$pos #(.A_SIGNED(B_SIGNED), .A_WIDTH(B_WIDTH), .Y_WIDTH(Y_WIDTH)) extend_b (.A(B), .Y(b));
  \kiln.adder head (.a(SUBTRACTS), .b(SUBTRACTS), .cout(carry[0]));

  genvar i;
  for (i = 0; i < Y_WIDTH; i = i + 1) begin : stage
    \kiln.adder adder (.a(a[i]), .b(addend[i]), .cin(carry[i]), .sumout(Y[i]), .cout(carry[i+1]));
  end
endmodule
