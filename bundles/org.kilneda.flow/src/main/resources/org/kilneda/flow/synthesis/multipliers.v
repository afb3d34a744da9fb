// Maps products to unsigned multipliers of at most A_LIMIT by B_LIMIT bits, A_LIMIT being the larger.
// Each rule leaves simpler $mul cells, to which the rules apply again.
(* techmap_celltype = "$mul" *)
module product (A, B, Y);
  parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1;
  (* force_downto *) input [A_WIDTH-1:0] A;
  (* force_downto *) input [B_WIDTH-1:0] B;
  (* force_downto *) output [Y_WIDTH-1:0] Y;

  // The bits that matter: of the product, and of each factor.
  localparam P = A_WIDTH + B_WIDTH < Y_WIDTH ? A_WIDTH + B_WIDTH : Y_WIDTH;
  localparam M = A_WIDTH < P ? A_WIDTH : P;
  localparam N = B_WIDTH < P ? B_WIDTH : P;
  localparam [0:0] SIGNED = A_SIGNED && B_SIGNED;

  // A narrow factor costs less as a few rows of logic.
  wire _TECHMAP_FAIL_ = M < 4 || N < 4;

  wire [P-1:0] p, low, high;
  assign Y = {{Y_WIDTH{SIGNED & p[P-1]}}, p};

  if (SIGNED) begin
    // Read as unsigned, a negative factor of M bits is too large by 2^M.
    \$mul #(.A_SIGNED(0), .B_SIGNED(0), .A_WIDTH(M), .B_WIDTH(N), .Y_WIDTH(P))
        plain (.A(A[M-1:0]), .B(B[N-1:0]), .Y(low));
    if (P > M) assign high = {low[P-1:M] - (B[P-M-1:0] & {P-M{A[M-1]}}), low[M-1:0]};
    else assign high = low;
    if (P > N) assign p = {high[P-1:N] - (A[P-N-1:0] & {P-N{B[N-1]}}), high[N-1:0]};
    else assign p = high;
  end else if (M < N) begin
    \$mul #(.A_SIGNED(0), .B_SIGNED(0), .A_WIDTH(N), .B_WIDTH(M), .Y_WIDTH(P))
        swapped (.A(B[N-1:0]), .B(A[M-1:0]), .Y(p));
  end else if (M > `A_LIMIT || N > `B_LIMIT) begin
    localparam CUT = M > `A_LIMIT ? `A_LIMIT : `B_LIMIT;
    \$mul #(.A_SIGNED(0), .B_SIGNED(0), .A_WIDTH(CUT), .B_WIDTH(N), .Y_WIDTH(P))
        lower (.A(A[CUT-1:0]), .B(B[N-1:0]), .Y(low));
    \$mul #(.A_SIGNED(0), .B_SIGNED(0), .A_WIDTH(M-CUT), .B_WIDTH(N), .Y_WIDTH(P-CUT))
        upper (.A(A[M-1:CUT]), .B(B[N-1:0]), .Y(high[P-1:CUT]));
    assign p = {high[P-1:CUT] + low[P-1:CUT], low[CUT-1:0]};
  end else begin
    \kiln.multiply block (.a(A[M-1:0]), .b(B[N-1:0]), .out(p));
  end
endmodule
