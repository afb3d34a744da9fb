/** The routed design as other tools take it: a Verilog netlist with its SDF, SDC and Liberty. */
package org.kilneda.flow.internal.postroute;
