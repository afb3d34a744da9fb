// Ports that are released in the ways that people write.
module driver(inout p, input e, d);
  assign p = e ? d : 1'bz;
endmodule

module idle(inout p);
  assign p = 1'bz;
endmodule

module releases(input clk, input [4:0] a, inout [8:0] p, output reg r = 1'b1, output t, u, output [3:0] y);
  assign p[0] = a[0] ? a[1] : a[2] ? a[3] : 1'bz;
  assign p[1] = a[0] ? (a[1] ? a[2] : 1'bz) : 1'bz;

  reg chosen, held;
  always @* case (a[1:0]) 0: chosen = a[2]; 1: chosen = a[3]; default: chosen = 1'bz; endcase
  always @(posedge clk or posedge a[4]) if (a[4]) held <= 1'bz; else if (a[0]) held <= a[1];
  always @(posedge clk) r <= a[0] ? a[1] : 1'bz;
  assign p[3:2] = {held, chosen};

  notif0 inverting (p[4], a[0], a[1]);
  driver one (p[5], a[0], a[1]), other (p[5], !a[0] && a[2], a[3]), open_drain (p[6], a[2], 1'b0);
  idle unused (p[6]);
  assign p[7] = 1'bz;
  assign p[8] = a[3];

  wire bus = a[0] ? a[1] : 1'bz;
  assign bus = !a[0] && a[2] ? a[3] : 1'bz;
  assign t = bus, u = bus;
  reg sampled = 0;
  always @(posedge clk) sampled <= p[1];
  assign y = {p[7] ^ sampled, p[5], !p[0], a[0] ? bus : 1'b0};
endmodule
