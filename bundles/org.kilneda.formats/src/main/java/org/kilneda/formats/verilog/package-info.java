/** Verilog and memory files, as far as Kiln reads them before Yosys does. */
package org.kilneda.formats.verilog;
