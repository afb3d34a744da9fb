/** The text that Yosys is given, and the JSON netlist that it writes. */
package org.kilneda.formats.yosys;
