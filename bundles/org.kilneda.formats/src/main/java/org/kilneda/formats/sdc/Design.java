package org.kilneda.formats.sdc;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.ClockSense;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.Transition;
import org.kilneda.formats.internal.tcl.Budget;
import org.kilneda.formats.internal.tcl.TclObject;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** A circuit and its clocks as a script sees them: turns words into objects, and objects back. */
final class Design {
  /** An object in the hands of a script. */
  private record Handle(DesignObject object, ObjectNames names) implements TclObject {
    @Override
    public String name() {
      return names.of(object);
    }
  }

  /** Is told what each name or pattern of a script stands for. */
  @FunctionalInterface
  interface Observer {
    void matched(SdcCommand command, String written, List<DesignObject> objects);
  }

  private final Circuit circuit;
  private final Budget budget;
  private final ClockTable clocks;
  private final ObjectNames names;
  private final Omissions omissions;

  private final Map<Integer, Boolean> caseLevels = new HashMap<>();

  /** Made by the first query after a change to {@link #caseLevels}. */
  private ClockNetwork network;

  private Observer observer = (command, written, objects) -> {};

  /** The result of every query that has warned of finding nothing, told apart by its identity. */
  private final TclValue reportedMiss = TclValue.list(List.of());

  Design(Circuit circuit, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    clocks = new ClockTable(circuit, budget);
    names = new ObjectNames(circuit, clocks, budget);
    omissions = new Omissions(names);
  }

  Circuit circuit() {
    return circuit;
  }

  Budget budget() {
    return budget;
  }

  ClockTable clocks() {
    return clocks;
  }

  ObjectNames names() {
    return names;
  }

  Omissions omissions() {
    return omissions;
  }

  void setObserver(Observer observer) {
    this.observer = observer;
  }

  Observer observer() {
    return observer;
  }

  Map<Integer, Boolean> caseLevels() {
    return caseLevels;
  }

  void setCaseLevel(int pin, boolean isHigh) {
    caseLevels.put(pin, isHigh);
    network = null;
  }

  /** Returns the clock network under the case analysis that has been set so far. */
  ClockNetwork network() {
    if (network == null) {
      budget.scan(caseLevels.isEmpty() ? 0 : circuit.pinCount());
      network = new ClockNetwork(circuit, caseLevels, budget);
    }
    return network;
  }

  /** Returns the clocks that reach a pin in that network, each with its sense. */
  Map<Integer, ClockSense> clocksReaching(int pin) {
    return network().reaching(pin, clocks::on);
  }

  TclValue valueOf(Collection<DesignObject> objects) {
    return TclValue.list(
        objects.stream().map(object -> TclValue.of(new Handle(object, names))).toList());
  }

  /** Marks the empty result of a query that has warned, so that its use draws no second warning. */
  TclValue resultOf(SdcCommand query, TclValue result) {
    return query.hasWarned() && result.leaves().isEmpty() ? reportedMiss : result;
  }

  /**
   * Returns the objects in a list without which a constraint has no effect, and warns if it is
   * empty.
   *
   * @param role what the list is to the command, such as {@code -from}
   */
  List<DesignObject> required(
      SdcCommand command, String role, List<TclValue> words, Kind... kinds) {
    List<DesignObject> found = resolve(command, words, kinds);
    if (found.isEmpty()
        && namesIn(words).isEmpty()
        && !words.contains(reportedMiss)
        && !command.isQuiet()) {
      command.warn(
          "sdc.empty-list",
          "has an empty list for its " + role + ", which selects nothing",
          "Check the query or the variable. If the list may be empty, give this command -quiet.");
    }
    return found;
  }

  /** Returns the objects that queries have put into some words. */
  static List<DesignObject> objectsIn(List<TclValue> words) {
    return words.stream()
        .flatMap(word -> word.leaves().stream())
        .flatMap(leaf -> leaf.object().stream())
        .map(handle -> ((Handle) handle).object())
        .toList();
  }

  /** Returns the strings in some words, without the objects. */
  static List<String> textsIn(List<TclValue> words) {
    return words.stream()
        .flatMap(word -> word.leaves().stream())
        .filter(leaf -> !leaf.holdsObjects())
        .map(TclValue::text)
        .toList();
  }

  static List<String> namesIn(List<TclValue> words) {
    return textsIn(words).stream().flatMap(text -> NamePattern.split(text).stream()).toList();
  }

  /** Returns the numbers of the objects in some words, which must all be of one kind. */
  List<Integer> ids(SdcCommand command, List<TclValue> words, Kind kind) {
    return resolve(command, words, kind).stream().map(DesignObject::id).toList();
  }

  /** Returns the clocks that one use of an option names, and warns if that is an empty list. */
  List<Integer> requiredClocks(SdcCommand command, String option, TclValue word) {
    return required(command, option, List.of(word), Kind.CLOCK).stream()
        .map(DesignObject::id)
        .toList();
  }

  /** Returns the objects in some words. A bare name is tried as each kind until it is found. */
  List<DesignObject> resolve(SdcCommand command, List<TclValue> words, Kind... kinds) {
    Set<DesignObject> found = new LinkedHashSet<>(queried(command, words, kinds));
    for (String name : namesIn(words)) {
      found.addAll(lookUp(command, name, kinds));
    }
    budget.scan(found.size());
    return List.copyOf(found);
  }

  /** Returns the objects that queries have put into some words, which must be of given kinds. */
  static List<DesignObject> queried(SdcCommand command, List<TclValue> words, Kind... kinds) {
    List<DesignObject> objects = objectsIn(words);
    for (DesignObject object : objects) {
      if (!Arrays.asList(kinds).contains(object.kind())) {
        throw command.error(
            "sdc.wrong-object",
            "is given a " + object.kind().noun() + " where it takes a " + either(kinds),
            "Use get_" + kinds[0].noun() + "s.");
      }
    }
    return objects;
  }

  /**
   * Returns the objects of the first kind that has any by a name, or warns that none has. The alias
   * of a cell gives way to the own name of a pin or a net.
   */
  List<DesignObject> lookUp(SdcCommand command, String name, Kind... kinds) {
    budget.step(1);
    Kind[] tried =
        Arrays.stream(kinds)
            .filter(kind -> names.isOwnName(kind, name))
            .findFirst()
            .map(kind -> new Kind[] {kind})
            .orElse(kinds);
    List<DesignObject> named = firstOf(tried, kind -> names.objects(kind, name, NameSearch.PLAIN));
    if (named.isEmpty()) {
      named = firstOf(kinds, kind -> kind.objects(names.findAsInVpr(kind, name)));
    }
    if (named.isEmpty()) {
      omissions.warnOfNoMatch(command, name, either(kinds));
    }
    observer.matched(command, name, named);
    return named;
  }

  private static List<DesignObject> firstOf(
      Kind[] kinds, Function<Kind, List<DesignObject>> search) {
    return Arrays.stream(kinds)
        .map(search)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static String either(Kind... kinds) {
    List<String> nouns = Arrays.stream(kinds).map(Kind::noun).toList();
    int last = nouns.size() - 1;
    return (last > 0 ? String.join(", ", nouns.subList(0, last)) + " or " : "") + nouns.get(last);
  }

  /**
   * Returns the clocks in some words, with those that are created on the ports and pins in them.
   */
  List<Integer> clocksAt(SdcCommand command, List<TclValue> words) {
    Set<Integer> found = new LinkedHashSet<>();
    for (DesignObject object :
        required(command, "clocks", words, Kind.CLOCK, Kind.PORT, Kind.PIN)) {
      List<Integer> here =
          object.kind() == Kind.CLOCK ? List.of(object.id()) : clocks.on(object.id());
      if (here.isEmpty()) {
        omissions.markUnheeded(command);
        command.warn(
            "sdc.no-match",
            "names \"" + names.of(object) + "\", on which no clock is created",
            "Name a clock, or the port or pin that it is created on.");
      }
      found.addAll(here);
    }
    return List.copyOf(found);
  }

  /** Returns the pin that a port, a pin or a net stands for as a clock's source. */
  int clockPinOf(DesignObject object) {
    return object.isInstancePort()
        ? names.instancePorts().clockPinOf(object)
        : pinsOf(object).get(0);
  }

  /** Warns of each port of an instance, among some objects, that no connection passes through. */
  List<DesignObject> reviewed(SdcCommand command, List<DesignObject> objects) {
    objects.stream()
        .filter(object -> object.isInstancePort() && pinsOf(object).isEmpty())
        .forEach(
            port ->
                command.warnAbout(
                    port.instancePort(),
                    "sdc.no-match",
                    "no connection enters or leaves an instance at \"" + port.instancePort() + '"',
                    "Synthesis may have moved the logic. Use get_nets for the whole net."));
    return objects;
  }

  /**
   * Returns the pins of a port, a pin or a cell, the driver of a net, or the pins beyond the port
   * of an instance.
   */
  List<Integer> pinsOf(DesignObject object) {
    int id = object.id();
    return switch (object.kind()) {
      case CELL -> IntStream.range(circuit.firstPin(id), circuit.endPin(id)).boxed().toList();
      case NET -> List.of(circuit.driver(id));
      case PORT, PIN ->
          object.isInstancePort() ? names.instancePorts().sinksBeyond(object) : List.of(id);
      case CLOCK -> List.of();
    };
  }

  /** Returns the clocks and the pins among some objects, and counts them as kept. */
  PathEnd endOf(List<DesignObject> objects, Transition transition) {
    List<Integer> pins = objects.stream().flatMap(object -> pinsOf(object).stream()).toList();
    budget.hold(pins.size());
    return new PathEnd(
        objects.stream()
            .filter(object -> object.kind() == Kind.CLOCK)
            .map(DesignObject::id)
            .toList(),
        pins,
        transition);
  }
}
