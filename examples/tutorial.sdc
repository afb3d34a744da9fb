# The period is in nanoseconds. The pads have no requirement.
create_clock -period 1.7 clk
