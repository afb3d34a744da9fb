package org.kilneda.flow.synthesis;

import java.util.List;
import org.kilneda.core.diagnostic.Location;

/**
 * The result of synthesis.
 *
 * @param blif the netlist, without extensions and without any file's name
 * @param origins by line of the BLIF, the Verilog behind it; the first is the top module
 */
public record SynthesizedNetlist(String blif, List<Location> origins) {}
