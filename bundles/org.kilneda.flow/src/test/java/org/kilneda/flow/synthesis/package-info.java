/** Tests of Verilog input and of the hard blocks that it leads to. */
package org.kilneda.flow.synthesis;
