package org.kilneda.core.circuit;

import java.util.List;
import java.util.Map;

/**
 * The details of an atom in the netlist file, beyond its connections.
 *
 * @param line the line that declares it
 * @param cover a LUT's rows as in BLIF ({@code "1-0 1"}); column {@code i} is input bit {@code i}
 * @param initialValue a latch's state at power-up, in BLIF's coding: 0, 1, 2 (any) or 3 (unknown)
 * @param fallingEdge whether a latch is triggered by the falling edge
 * @param attributes the {@code .attr} lines, in order
 * @param parameters the {@code .param} lines, in order
 */
public record AtomDetails(
    int line,
    List<String> cover,
    int initialValue,
    boolean fallingEdge,
    Map<String, String> attributes,
    Map<String, String> parameters) {

  /** Returns the details of an atom about which only the line is known. */
  public static AtomDetails atLine(int line) {
    return new AtomDetails(line, List.of(), 3, false, Map.of(), Map.of());
  }
}
