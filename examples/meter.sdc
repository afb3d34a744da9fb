# Periods are in nanoseconds.
create_clock -period 10 sample_clk
create_clock -period 25 display_clk

# The clocks are unrelated, and the design synchronises what passes between them.
set_clock_groups -exclusive -group sample_clk -group display_clk

set_input_delay -clock sample_clk -max 1 [get_ports {reset valid sample\[*\] slot*}]
set_output_delay -clock sample_clk -max 1 [get_ports {past_energy*}]
set_output_delay -clock display_clk -max 1 [get_ports {shown_energy*}]
