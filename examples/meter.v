// A power meter with a history. It squares each sample, sums the squares over a window, and keeps
// the sums of the last 256 windows. A second, slower clock picks up the newest sum for a display.
//
// The square takes a multiplier, the sums take carry chains, and the history takes a RAM.

module meter (
    input             sample_clk,
    input             reset,        // synchronous to sample_clk
    input             valid,        // there is a sample in this cycle
    input      [ 7:0] sample,
    input      [ 7:0] slot,         // which window to look up; they are numbered from reset
    output     [19:0] past_energy,  // that window's sum, one cycle later

    input             display_clk,  // at least a quarter as fast as sample_clk
    output reg [19:0] shown_energy
);
  wire        done;
  wire [19:0] energy;
  window_sum summer (
      .clk(sample_clk), .reset(reset), .valid(valid), .sample(sample), .done(done), .sum(energy));

  // The history has one port that writes and one that reads.
  reg [19:0] history [0:255];
  reg [ 7:0] next_slot, read_slot;
  always @(posedge sample_clk) begin
    if (done) history[next_slot] <= energy;
    read_slot <= slot;
    next_slot <= reset ? 8'd0 : next_slot + done;
  end
  assign past_energy = history[read_slot];

  // Only one bit crosses between the clocks unguarded: it flips when there is a new sum. The sum
  // itself has long been steady when the other side sees the flip.
  reg flip = 0;
  always @(posedge sample_clk) if (done) flip <= !flip;

  reg [2:0] flip_seen = 0;
  always @(posedge display_clk) begin
    flip_seen <= {flip_seen[1:0], flip};
    if (flip_seen[2] != flip_seen[1]) shown_energy <= energy;
  end
endmodule

// Sums the squares of 16 samples at a time. The sum holds until the next window ends.
module window_sum (
    input             clk,
    input             reset,
    input             valid,
    input      [ 7:0] sample,
    output reg        done,  // high for one cycle when sum is new
    output reg [19:0] sum
);
  reg  [ 3:0] count;
  reg  [19:0] partial;
  wire [15:0] square = sample * sample;
  wire [19:0] total = partial + square;
  wire        last = valid && count == 15;

  always @(posedge clk) begin
    done <= last && !reset;
    if (last) sum <= total;
    if (reset || last) begin
      count   <= 0;
      partial <= 0;
    end else if (valid) begin
      count   <= count + 1;
      partial <= total;
    end
  end
endmodule
