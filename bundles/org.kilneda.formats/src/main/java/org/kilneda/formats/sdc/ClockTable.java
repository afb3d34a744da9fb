package org.kilneda.formats.sdc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.ClockSense;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.tcl.Budget;

/**
 * The clocks that a script has defined so far. Each keeps its number when others are replaced. A
 * generated clock's master is looked for only when it is needed, since it may be defined later.
 */
final class ClockTable {
  private static final int MAX_CLOCKS = 4096;

  /** Without case analysis, so that a mode which stops a master does not undefine its clocks. */
  private final ClockNetwork network;

  private final Budget budget;
  private final List<ClockDefinition> clocks = new ArrayList<>();
  private final BitSet replaced = new BitSet();
  private final Map<Integer, Integer> masters = new HashMap<>();
  private NameIndex byName;
  private NameIndex byNetName;
  private Map<Integer, List<Integer>> byPin;

  ClockTable(Circuit circuit, Budget budget) {
    network = new ClockNetwork(circuit, Map.of(), budget);
    this.budget = budget;
    reindex();
  }

  ClockDefinition get(int id) {
    return clocks.get(id);
  }

  /** Returns the numbers of the clocks that have not been replaced. */
  IntStream ids() {
    return IntStream.range(0, clocks.size()).filter(id -> !replaced.get(id));
  }

  NameIndex byName() {
    return byName;
  }

  NameIndex byNetName() {
    return byNetName;
  }

  /** Returns the clocks that are defined on a pin. */
  List<Integer> on(int pin) {
    return byPin.getOrDefault(pin, List.of());
  }

  /** Adds a clock, in place of one with its name and, without -add, of those on its pins. */
  void define(SdcCommand command, ClockDefinition clock) {
    int id = byName.exactly(clock.name()).stream().findFirst().orElse(clocks.size());
    if (id == MAX_CLOCKS) {
      throw command.error(
          "sdc.too-large", "makes more than " + MAX_CLOCKS + " clocks", "Check for a loop.");
    }
    Set<Integer> rivals = new TreeSet<>(byName.exactly(clock.name()));
    if (!command.has("-add")) {
      clock.pins().forEach(pin -> rivals.addAll(on(pin)));
    }
    for (int rival : rivals) {
      ClockDefinition old = get(rival);
      command.warn(
          "sdc.duplicate-clock",
          "replaces clock \"" + old.name() + "\" of " + old.location(),
          rival == id
              ? "Give each clock a name of its own."
              : "What is said of that clock no longer holds here. To keep both, use -add.");
      clocks.set(rival, old.without(clock.pins()));
      replaced.set(rival, rival != id && get(rival).pins().isEmpty());
    }
    if (id == clocks.size()) {
      clocks.add(clock);
    }
    clocks.set(id, clock);
    masters.clear();
    if (rivals.isEmpty()) {
      index(id);
    } else {
      reindex();
    }
  }

  private void reindex() {
    byName = new NameIndex(budget);
    byNetName = new NameIndex(budget);
    byPin = new HashMap<>();
    ids().forEach(this::index);
  }

  private void index(int id) {
    ClockDefinition clock = get(id);
    budget.step(1 + clock.pins().size());
    byName.add(clock.name(), id);
    clock.netNames().forEach(name -> byNetName.add(name, id));
    clock.pins().forEach(pin -> byPin.computeIfAbsent(pin, any -> new ArrayList<>()).add(id));
  }

  /** Returns the clock that another is generated from, or empty if it is not generated. */
  Optional<Integer> masterOf(int id) {
    return get(id).shape() instanceof ClockDefinition.Generated generated
        ? Optional.of(masters.computeIfAbsent(id, unused -> findMaster(id, generated)))
        : get(id).shape().master();
  }

  private int findMaster(int id, ClockDefinition.Generated generated) {
    SdcCommand command = generated.command();
    IntFunction<List<Integer>> othersOn =
        pin -> on(pin).stream().filter(other -> other != id).toList();
    Map<Integer, ClockSense> arriving =
        generated.source().map(pin -> network.reaching(pin, othersOn)).orElse(Map.of());
    List<Integer> candidates =
        generated.master().map(List::of).orElse(List.copyOf(arriving.keySet()));
    if (candidates.size() > 1) {
      throw command.error(
          "sdc.ambiguous-clock",
          "has a -source that " + candidates.size() + " clocks reach",
          "Name one with -master_clock.");
    }
    if (candidates.isEmpty() || replaced.get(candidates.get(0))) {
      throw command.error(
          "sdc.no-master",
          candidates.isEmpty()
              ? "has a -source that no clock reaches"
              : "has a master that was replaced",
          "Create a clock on the source, or before it with only gates between. On the master's own"
              + " net, use -add.");
    }
    int master = candidates.get(0);
    ClockSense sense = arriving.getOrDefault(master, ClockSense.NONE);
    if (generated.source().isPresent() && !sense.keeps()) {
      command.warn(
          "sdc.doubtful-master",
          "has a -source that \""
              + get(master).name()
              + (sense.inverts() ? "\" reaches inverted" : "\" does not reach"),
          "The edges are counted where that clock is created. Check that they are the ones meant.");
    }
    return master;
  }

  /** Returns a clock with its master, that one's master and so on, the first of them first. */
  List<Integer> lineage(int id) {
    Deque<Integer> line = new ArrayDeque<>();
    for (Optional<Integer> next = Optional.of(id); next.isPresent(); next = masterOf(next.get())) {
      if (line.size() > clocks.size()) {
        throw new InputException(
            "sdc.no-master",
            get(next.get()).location(),
            "clock \"" + get(next.get()).name() + "\" is generated from itself",
            "Give it a -source that an ordinary clock reaches.");
      }
      line.push(next.get());
    }
    return List.copyOf(line);
  }

  Waveform waveformOf(int id) {
    Waveform wave = null;
    for (int next : lineage(id)) {
      ClockDefinition.Shape shape = get(next).shape();
      wave =
          shape instanceof ClockDefinition.Generated generated
              ? generated.rule().apply(wave)
              : ((ClockDefinition.Given) shape).waveform();
    }
    return wave;
  }
}
