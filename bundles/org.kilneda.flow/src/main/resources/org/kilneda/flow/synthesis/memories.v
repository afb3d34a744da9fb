// Cuts the blocks that memory_libmap chose into the one-bit slices that the packer expects.
module \$__SINGLE_PORT_ (PORT_A_CLK, PORT_A_ADDR, PORT_A_WR_DATA, PORT_A_WR_EN, PORT_A_RD_DATA);
  parameter OPTION_ABITS = 1, OPTION_WIDTH = 1;
  input PORT_A_CLK, PORT_A_WR_EN;
  input [OPTION_ABITS-1:0] PORT_A_ADDR;
  input [OPTION_WIDTH-1:0] PORT_A_WR_DATA;
  output [OPTION_WIDTH-1:0] PORT_A_RD_DATA;

  genvar i;
  for (i = 0; i < OPTION_WIDTH; i = i + 1) begin : slice
    \kiln.single_port_ram ram (
        .clk(PORT_A_CLK),
        .addr(PORT_A_ADDR), .data(PORT_A_WR_DATA[i]), .we(PORT_A_WR_EN), .out(PORT_A_RD_DATA[i]));
  end
endmodule

module \$__DUAL_PORT_ (
    CLK_C,
    PORT_A_CLK, PORT_A_ADDR, PORT_A_WR_DATA, PORT_A_WR_EN, PORT_A_RD_DATA,
    PORT_B_CLK, PORT_B_ADDR, PORT_B_WR_DATA, PORT_B_WR_EN, PORT_B_RD_DATA);
  parameter OPTION_ABITS = 1, OPTION_WIDTH = 1;
  input CLK_C, PORT_A_CLK, PORT_B_CLK, PORT_A_WR_EN, PORT_B_WR_EN;
  input [OPTION_ABITS-1:0] PORT_A_ADDR, PORT_B_ADDR;
  input [OPTION_WIDTH-1:0] PORT_A_WR_DATA, PORT_B_WR_DATA;
  output [OPTION_WIDTH-1:0] PORT_A_RD_DATA, PORT_B_RD_DATA;

  genvar i;
  for (i = 0; i < OPTION_WIDTH; i = i + 1) begin : slice
    \kiln.dual_port_ram ram (
        .clk(CLK_C),
        .addr1(PORT_A_ADDR), .data1(PORT_A_WR_DATA[i]), .we1(PORT_A_WR_EN), .out1(PORT_A_RD_DATA[i]),
        .addr2(PORT_B_ADDR), .data2(PORT_B_WR_DATA[i]), .we2(PORT_B_WR_EN), .out2(PORT_B_RD_DATA[i]));
  end
endmodule
