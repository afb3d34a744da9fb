# Tcl, generated clocks and the rarer exceptions, for the fuzzer to start from.
create_clock -period 4 clk
create_clock -period 8 -name half slow
proc cut {point args} {
  foreach edge $args { set_false_path -setup -${edge}_through $point -to [all_registers -clock half] }
}
if {[llength [all_inputs -no_clocks]] > 1 && [regexp {^c\w+} clk]} { cut [lindex [get_ports a] 0] rise }
create_generated_clock -name twice -add -source clk -edges {1 3 5} [get_ports clk]
set_max_delay -datapath_only [format %.1fns 2.5] -to [get_cells -filter {IS_SEQUENTIAL && NAME =~ x*}]
