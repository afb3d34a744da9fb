# The period is in nanoseconds.
create_clock -period 3.8 clk

# The pads have no requirement.
set_false_path -from [get_ports {reset sample*}]
set_false_path -to [all_outputs]
