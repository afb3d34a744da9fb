// Maps a power with a constant exponent to products, by squaring. The rule applies again to the
// power that it leaves, whose exponent is half as large.
(* techmap_celltype = "$pow" *)
module power (A, B, Y);
  parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1;
  parameter [B_WIDTH-1:0] _TECHMAP_CONSTMSK_B_ = 0, _TECHMAP_CONSTVAL_B_ = 0;
  (* force_downto *) input [A_WIDTH-1:0] A;
  (* force_downto *) input [B_WIDTH-1:0] B;
  (* force_downto *) output [Y_WIDTH-1:0] Y;

  localparam [B_WIDTH-1:0] N = _TECHMAP_CONSTVAL_B_;
  localparam [0:0] REFUSED = !(&_TECHMAP_CONSTMSK_B_) || B_SIGNED && N[B_WIDTH-1];
  wire _TECHMAP_FAIL_ = REFUSED;

  wire [Y_WIDTH-1:0] base, root;
  \$pos #(.A_SIGNED(A_SIGNED), .A_WIDTH(A_WIDTH), .Y_WIDTH(Y_WIDTH)) extend (.A(A), .Y(base));

  if (REFUSED || N == 0) assign Y = 1;
  else if (N == 1) assign Y = base;
  else begin
    \$pow #(.A_SIGNED(0), .B_SIGNED(0), .A_WIDTH(Y_WIDTH), .B_WIDTH(B_WIDTH), .Y_WIDTH(Y_WIDTH))
        half (.A(base), .B(N >> 1), .Y(root));
    if (N[0]) assign Y = root * root * base;
    else assign Y = root * root;
  end
endmodule
