/** Turns Verilog into a netlist for an architecture, with Yosys. Start at {@link Synthesis}. */
package org.kilneda.flow.synthesis;
