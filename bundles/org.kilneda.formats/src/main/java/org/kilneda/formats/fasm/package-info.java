/** FPGA assembly: the features that configure a chip for a routed design. */
package org.kilneda.formats.fasm;
