package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A netlist of lookup tables and flip-flops on one clock, all of which start at 0. It owes nothing
 * to Kiln's own types.
 */
final class Machine {
  static final String CLOCK = "clk";

  /**
   * A table's bit at the address that its inputs spell, the first lowest. An input with no driver
   * reads 0.
   */
  private record Table(int bits, List<String> inputs) {}

  private final Map<String, Table> tables = new HashMap<>();

  /** By flip-flop: its data and its clock. */
  private final Map<String, List<String>> registers = new HashMap<>();

  void table(String net, int bits, List<String> inputs) {
    assertThat(tables.put(net, new Table(bits, inputs))).as("a second driver of " + net).isNull();
  }

  void wire(String net, String from) {
    table(net, 0b10, List.of(from));
  }

  void register(String net, String data, String clock) {
    registers.put(net, List.of(data, clock));
  }

  /**
   * Proves that two machines agree on some outputs after every sequence of inputs, by visiting all
   * the pairs of states that they reach.
   */
  boolean isEquivalentTo(Machine other, List<String> inputs, List<String> outputs) {
    Set<List<Set<String>>> seen = new HashSet<>(Set.of(List.of(Set.of(), Set.of())));
    Deque<List<Set<String>>> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      List<Set<String>> states = open.pop();
      for (int levels = 0; levels < 1 << inputs.size(); levels++) {
        Set<String> mine = new HashSet<>(states.get(0));
        Set<String> theirs = new HashSet<>(states.get(1));
        for (int bit = 0; bit < inputs.size(); bit++) {
          if ((levels >> bit & 1) == 1) {
            mine.add(inputs.get(bit));
            theirs.add(inputs.get(bit));
          }
        }
        if (outputs.stream()
            .anyMatch(output -> isHigh(output, mine) != other.isHigh(output, theirs))) {
          return false;
        }
        List<Set<String>> next = List.of(next(mine), other.next(theirs));
        if (seen.add(next)) {
          open.add(next);
        }
      }
    }
    return true;
  }

  /**
   * Returns the flip-flops that are high after a rising edge. One that the edge does not reach
   * keeps its level.
   */
  private Set<String> next(Set<String> high) {
    Set<String> clocked = new HashSet<>(high);
    clocked.add(CLOCK);
    return registers.keySet().stream()
        .filter(
            net -> {
              String clock = registers.get(net).get(1);
              return isHigh(
                  !isHigh(clock, high) && isHigh(clock, clocked) ? registers.get(net).get(0) : net,
                  high);
            })
        .collect(Collectors.toSet());
  }

  private boolean isHigh(String net, Set<String> high) {
    Table table = tables.get(net);
    if (table == null) {
      return high.contains(net);
    }
    int address = 0;
    for (int bit = 0; bit < table.inputs.size(); bit++) {
      address |= isHigh(table.inputs.get(bit), high) ? 1 << bit : 0;
    }
    return (table.bits >> address & 1) == 1;
  }
}
