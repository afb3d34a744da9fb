module blink(input clk, input [1:0] step, output led);
  reg [2:0] count = 0;
  always @(posedge clk) count <= count ^ {count[1] & step[1], count[0] & step[0], 1'b1};
  assign led = count[2] | count[1];
endmodule
