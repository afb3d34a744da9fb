package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Names the bits of a module for BLIF. Of a bit's names, a port's is best, and then the one that is
 * highest in the hierarchy. A bit that the user did not name gets a number.
 */
final class NetNames {
  private final Map<Integer, String> names = new HashMap<>();

  /** The first two mean something else in a netlist or a packing. */
  private final Set<String> taken = new HashSet<>(Set.of("unconn", "open"));

  private final Map<String, List<String>> pads = new HashMap<>();

  /** Takes the variables of the flip-flops, which name those that no wire does. */
  NetNames(YosysModule design, Map<Integer, List<String>> variables) {
    for (YosysModule.Signal port : design.ports()) {
      List<String> padNames = new ArrayList<>();
      for (int i = 0; i < port.bits().size(); i++) {
        padNames.add(claim(port.nameOf(i)));
        int bit = port.bits().get(i);
        if (bit > YosysModule.ONE
            && (port.direction().equals("input") || !names.containsKey(bit))) {
          names.put(bit, padNames.get(i));
        }
      }
      pads.put(port.name(), padNames);
    }
    List<YosysModule.Signal> wires = new ArrayList<>(design.wires());
    wires.removeIf(
        wire -> wire.name().startsWith("$") || wire.name().contains(RegisterVariables.MARK));
    wires.sort(Comparator.comparingInt(wire -> wire.name().split("\\.").length));
    for (YosysModule.Signal wire : wires) {
      for (int i = 0; i < wire.bits().size(); i++) {
        int bit = wire.bits().get(i);
        if (bit > YosysModule.ONE && !names.containsKey(bit)) {
          names.put(bit, claim(wire.nameOf(i)));
        }
      }
    }
    variables.forEach(
        (bit, held) -> {
          if (bit > YosysModule.ONE) {
            names.computeIfAbsent(bit, any -> claim(held.get(0)));
          }
        });
  }

  /** Returns the name of a bit's net. An undefined bit may be anything, and is 0. */
  String of(int bit) {
    return names.computeIfAbsent(
        Math.max(bit, YosysModule.ZERO),
        key ->
            claim(
                switch (key) {
                  case YosysModule.ZERO -> "$false";
                  case YosysModule.ONE -> "$true";
                  default -> "$n" + key;
                }));
  }

  List<String> padsOf(YosysModule.Signal port) {
    return pads.get(port.name());
  }

  /** Replaces the characters of an escaped identifier that BLIF would take for syntax. */
  static String plain(String name) {
    return name.replace('#', '_').replace('=', '_').replace('\\', '_').replace('"', '_');
  }

  /** Returns a name that nothing else has, as near to one that is wanted as can be. */
  String claim(String wanted) {
    String name = plain(wanted);
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }
}
