package org.kilneda.flow.synthesis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.formats.yosys.YosysModule;
import org.kilneda.formats.yosys.YosysModule.Cell;

/**
 * Finds the registers whose clock stands still while their asynchronous set or reset is held. It
 * asserts the reset, and propagates the levels that this forces through gates and registers: a
 * three-valued simulation, in which a cell that it does not know gives an unknown level.
 */
final class AsynchronousResets {
  private static final List<String> CONTROLS = List.of("ARST", "ALOAD", "SET", "CLR");
  private static final Set<String> REGISTERS =
      Set.of("$adff", "$adffe", "$aldff", "$aldffe", "$dffsr", "$dffsre");
  private static final Set<String> INVERTERS = Set.of("$not", "$logic_not");

  /** A bit at a level. */
  private record Literal(int bit, boolean isHigh) {}

  private final Map<Integer, Cell> drivers = new HashMap<>();
  private final Map<Integer, List<Cell>> readers = new HashMap<>();
  private final Map<Literal, Map<Integer, Boolean>> forcedByReset = new HashMap<>();

  AsynchronousResets(YosysModule design) {
    if (design.cells().stream().anyMatch(AsynchronousResets::hasOne)) {
      design.cells().forEach(this::index);
    }
  }

  private void index(Cell cell) {
    cell.connections()
        .forEach(
            (port, bits) -> {
              for (int bit : bits) {
                if (cell.outputs().contains(port)) {
                  drivers.put(bit, cell);
                } else {
                  readers.computeIfAbsent(bit, any -> new ArrayList<>()).add(cell);
                }
              }
            });
  }

  /** Returns whether a cell is a register with an asynchronous set, reset or load. */
  static boolean hasOne(Cell cell) {
    return REGISTERS.contains(cell.type());
  }

  /** Returns whether a cell, and not a port, drives a register's clock. */
  boolean hasDerivedClock(Cell register) {
    return drivers.containsKey(register.bit("CLK"));
  }

  boolean stopsClockOf(Cell register) {
    if (!hasDerivedClock(register)) {
      return false;
    }
    for (String control : CONTROLS) {
      for (int bit : register.connections().getOrDefault(control, List.of())) {
        Literal reset = behindInverters(new Literal(bit, isActiveHigh(register, control)));
        if (reset.bit() > YosysModule.ONE
            && forcedByReset
                .computeIfAbsent(reset, this::forced)
                .containsKey(register.bit("CLK"))) {
          return true;
        }
      }
    }
    return false;
  }

  private Literal behindInverters(Literal literal) {
    Literal source = literal;
    // The count ends the walk in a ring of inverters.
    for (int steps = 0; steps < drivers.size(); steps++) {
      Cell cell = drivers.get(source.bit());
      if (cell == null || !INVERTERS.contains(cell.type()) || !isOneBit(cell, "A")) {
        break;
      }
      source = new Literal(cell.bit("A"), !source.isHigh());
    }
    return source;
  }

  /** Returns the level of each bit that settles while a literal holds. */
  private Map<Integer, Boolean> forced(Literal held) {
    Map<Integer, Boolean> levels =
        new HashMap<>(
            Map.of(YosysModule.ZERO, false, YosysModule.ONE, true, held.bit(), held.isHigh()));
    Deque<Cell> pending = new ArrayDeque<>(readers.get(held.bit()));
    while (!pending.isEmpty()) {
      Cell cell = pending.remove();
      for (String port : cell.outputs()) {
        List<Integer> bits = cell.connections().get(port);
        for (int i = 0; i < bits.size(); i++) {
          Boolean level = new Slice(cell, i, levels).output();
          if (level != null && levels.putIfAbsent(bits.get(i), level) == null) {
            pending.addAll(readers.getOrDefault(bits.get(i), List.of()));
          }
        }
      }
    }
    return levels;
  }

  private static boolean isOneBit(Cell cell, String port) {
    return cell.connections().get(port).size() == 1;
  }

  private static boolean isActiveHigh(Cell cell, String control) {
    return cell.number(control + "_POLARITY") == 1;
  }

  /** One bit of a cell's output. A level that is not known is {@code null}. */
  private record Slice(Cell cell, int index, Map<Integer, Boolean> levels) {

    Boolean output() {
      return switch (cell.type()) {
        case "$not" -> not(input("A"));
        case "$and" -> and(input("A"), input("B"));
        case "$or" -> not(and(not(input("A")), not(input("B"))));
        case "$logic_not" -> index == 0 ? isZero("A") : null;
        case "$logic_and" -> index == 0 ? and(not(isZero("A")), not(isZero("B"))) : null;
        case "$logic_or" -> index == 0 ? not(and(isZero("A"), isZero("B"))) : null;
        case "$mux" -> isAt("S", true) ? input("B") : isAt("S", false) ? input("A") : null;
        case "$dff" -> input("D");
        case "$adff", "$adffe" -> resetValue("ARST");
        case "$sdff", "$sdffe" -> resetValue("SRST");
        default -> null;
      };
    }

    private Boolean input(String port) {
      List<Integer> bits = cell.connections().get(port);
      return index < bits.size() ? levels.get(bits.get(index)) : null;
    }

    private boolean isAt(String port, boolean level) {
      return Boolean.valueOf(level).equals(levels.get(cell.bit(port)));
    }

    private Boolean isZero(String port) {
      Boolean all = true;
      for (int bit : cell.connections().get(port)) {
        all = and(all, not(levels.get(bit)));
      }
      return all;
    }

    private Boolean resetValue(String control) {
      String value = cell.parameters().get(control + "_VALUE");
      return isAt(control, isActiveHigh(cell, control))
          ? value.charAt(value.length() - 1 - index) == '1'
          : null;
    }

    private static Boolean not(Boolean level) {
      return level == null ? null : !level;
    }

    private static Boolean and(Boolean one, Boolean other) {
      if (Boolean.FALSE.equals(one) || Boolean.FALSE.equals(other)) {
        return false;
      }
      return one == null ? null : other;
    }
  }
}
