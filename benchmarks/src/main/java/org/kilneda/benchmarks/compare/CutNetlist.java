package org.kilneda.benchmarks.compare;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.kilneda.benchmarks.compare.FlatBlif.Gate;

/** One side of a proof: combinational logic between the ports that both sides share. */
final class CutNetlist {
  /** The input that stands for the unknown value on a cell's open pin. */
  static final String OPEN = "open";

  private final Map<String, String> symbols;
  private final Set<String> driven = new HashSet<>();
  private final Set<String> read = new LinkedHashSet<>();
  private final StringBuilder logic = new StringBuilder();

  /**
   * Starts with the gates of a netlist.
   *
   * @param symbols the names in ABC's files, shared by both sides
   */
  CutNetlist(FlatBlif netlist, Map<String, String> symbols) {
    this.symbols = symbols;
    for (Gate gate : netlist.gates()) {
      add(gate.nets().stream().map(CutNetlist::net).toList(), gate.rows());
    }
  }

  /** Returns the signal of a net, which no port can be mistaken for. */
  static String net(String name) {
    return "net " + name;
  }

  void connect(String from, String to) {
    add(List.of(from, to), List.of("1 1"));
  }

  /** Adds a gate on signals, the last of which is its output. */
  void add(List<String> signals, List<String> rows) {
    int inputs = signals.size() - 1;
    read.addAll(signals.subList(0, inputs));
    driven.add(signals.get(inputs));
    logic.append(line(".names", signals));
    rows.forEach(row -> logic.append(row).append('\n'));
    if (rows.isEmpty() && inputs > 0) {
      logic.append("-".repeat(inputs)).append(" 0\n");
    }
  }

  /** Returns what a cell's pin on a net, or on {@code null}, sees once all drivers are added. */
  String seenOn(String net) {
    return net == null || net.equals("unconn") || !driven.contains(net(net)) ? OPEN : net(net);
  }

  /** Returns the logic as BLIF, in which a signal without a driver is 0. */
  String toBlif(Set<String> inputs, Set<String> outputs) {
    StringBuilder text = new StringBuilder(".model cut\n");
    text.append(line(".inputs", inputs)).append(line(".outputs", outputs)).append(logic);
    for (String signal : read) {
      if (!driven.contains(signal) && !inputs.contains(signal)) {
        text.append(line(".names", List.of(signal)));
      }
    }
    return text.append(".end\n").toString();
  }

  private String line(String keyword, Collection<String> signals) {
    StringJoiner line = new StringJoiner(" ", "", "\n").add(keyword);
    for (String signal : signals) {
      int number = symbols.size();
      line.add(symbols.computeIfAbsent(signal, key -> key.replaceAll("\\W", "_") + "." + number));
    }
    return line.toString();
  }
}
