// What synthesis maps in a way of its own: memories of several kinds, registers with every
// control, powers and a latch. The ports are declared as RandomBench reads them.
module idioms(clk, reset, a, b, d, we, en, old, fresh, lanes, square, late, given, counts, powers);
  input clk;
  input reset;
  input [4:0] a;
  input [4:0] b;
  input [7:0] d;
  input [1:0] we;
  input en;
  output [7:0] old;
  output [7:0] fresh;
  output [7:0] lanes;
  output [7:0] square;
  output [3:0] late;
  output [5:0] given;
  output [19:0] counts;
  output [13:0] powers;

  reg [7:0] old, lanes, square;
  reg [7:0] first [0:31], second [0:31];
  (* ram_style = "block" *) reg [7:0] halves [8:39];
  (* rom_style = "block" *) reg [7:0] squares [0:31];
  reg [3:0] few [0:3];
  reg [4:0] last;
  integer i;
  initial for (i = 0; i < 32; i = i + 1) {first[i], squares[i]} = {i[7:0] ^ 8'h5a, i[7:0] * i[7:0]};

  always @(posedge clk) begin
    if (we[0]) first[a] <= d;
    if (en) old <= first[b];
    if (we[1]) second[a] <= d;
    last <= b;
    if (we[0]) halves[a + 8][3:0] <= d[3:0];
    if (we[1]) halves[a + 8][7:4] <= d[7:4];
    lanes <= reset ? 8'h81 : halves[b + 8];
    square <= squares[a];
    if (en) few[a[1:0]] <= d[3:0];
  end
  assign fresh = second[last];
  assign late = few[b[1:0]];

  single_port_ram store (.clk(clk), .we(en), .addr(b[2:0]), .data(d[5:0]), .out(given));

  reg [3:0] plain = 4'b1010, cleared, preset, falling = 4'b0011, open;
  wire running = !reset;
  always @(posedge clk) if (en) plain <= plain ^ d[3:0];
  always @(posedge clk) if (reset) cleared <= 4'b0110; else if (en) cleared <= cleared + 1;
  always @(posedge clk or negedge running) if (!running) preset <= 4'b1001; else preset <= preset - a[3:0];
  always @(negedge clk) if (we[0]) falling <= plain;
  always @* if (!clk) open = cleared;
  assign counts = {plain, cleared, preset, falling, open};

  wire signed [2:0] base = b[2:0];
  wire signed [6:0] cube = base ** 3;
  wire [6:0] fifth = a[1:0] ** 5;
  assign powers = {cube, fifth};
endmodule
