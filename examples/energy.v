// Sums the squares of its samples, and forgets a sixteenth of the sum in each cycle.
module energy (
    input clk,
    input reset,
    input [11:0] sample,
    output [27:0] level
);
  reg  [11:0] held;
  wire [23:0] power;

  always @(posedge clk) held <= sample;

  squarer square (.clk(clk), .x(held), .y(power));
  leaky_sum sum (.clk(clk), .reset(reset), .x(power), .total(level));
endmodule

module squarer (
    input clk,
    input [11:0] x,
    output reg [23:0] y
);
  always @* y = x * x;
endmodule

module leaky_sum (
    input clk,
    input reset,
    input [23:0] x,
    output reg [27:0] total
);
  always @(posedge clk) total <= reset ? 0 : total - (total >> 4) + x;
endmodule
