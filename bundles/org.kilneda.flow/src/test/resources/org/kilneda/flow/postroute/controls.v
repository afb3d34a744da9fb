// Registers with every kind of control, a RAM on two clocks, and ports that can be released.
module controls (
    output reg [7:0] count, input clk, input rclk, inout [0:2] bus, input [7:0] d, input [3:0] c,
    output reg [3:0] cleared, output reg [3:0] forced, output reg [7:0] word, output reg [7:0] old,
    inout [1:0] mixed, output released, output reg [3:0] seen);
  (* ram_style = "block" *) reg [7:0] words [0:15];
  integer i;
  initial begin
    count = 8'h5a;
    for (i = 0; i < 16; i = i + 1) words[i] = 37 * i;
  end

  always @(posedge clk) if (&c[2:0]) count <= 8'h0f; else if (c[3]) count <= count + d;
  always @(posedge clk or negedge c[0]) if (!c[0]) cleared <= 4'h3; else cleared <= cleared ^ d[3:0];
  always @(posedge rclk or posedge c[1]) if (c[1]) forced <= 4'h9; else if (c[2]) forced <= d[7:4] & seen;

  always @(posedge clk) begin
    if (c[1]) words[d[3:0]] <= count;
    old <= words[d[3:0]];
    seen <= {bus, mixed[0]};
  end
  always @(posedge rclk) if (c[2]) word <= words[d[7:4]];

  assign bus = c[3] ? count[2:0] : 3'bz;
  assign mixed[1] = c[0] ? d[0] : 1'bz;
  assign released = c[1] ? count[7] : 1'bz;
endmodule
