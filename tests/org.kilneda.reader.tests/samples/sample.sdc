# A little of everything that Kiln reads of SDC.
set period [expr {max(2, 1.5 * 2) + 2 ** 1 % 3}]
create_clock -period $period -waveform {0 2} clk
create_clock -period [expr $period * 2] -name "half" [get_ports slow]
create_clock -period 7 -name board; set_clock_groups -asynchronous -group board -group half
set_input_delay -clock clk -max 0.5 [get_ports {a b c[1:0]}]
set_input_delay -clock clk -min -clock_fall -add_delay 0.1 [list a b]
set_output_delay -clock board 1 \
  [all_outputs]
set_false_path -hold -from [get_ports c\[0\]] -to [get_cells x]
set_max_delay 4 -from [get_clocks clk] -to [get_pins {y.D[0]}]
set_min_delay 0.1 -from [get_cells first]
set_multicycle_path -setup -start 2 -to word*
set_clock_uncertainty -from clk -to [all_clocks] 0.05
set_clock_latency -source -late 0.2 half
set_disable_timing -from {t0.a[0]} -to {t0.y[1]}
