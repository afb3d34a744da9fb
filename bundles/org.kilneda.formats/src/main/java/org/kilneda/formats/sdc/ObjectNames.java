package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PadNames;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.formats.internal.tcl.Budget;
import org.kilneda.formats.sdc.DesignObject.Kind;

/**
 * The names of a circuit's clocks, ports, cells, pins and nets. A name that nothing has is tried in
 * the spellings of other tools, whose files say {@code count_reg[3]/C} for {@code count[3].clk[0]}.
 */
final class ObjectNames {
  private static final String OUTPUT_PREFIX = "out:";
  private static final List<String> CLOCK_PINS = List.of("C", "CK", "CLK", "CP");

  /** The {@code entity:} that Quartus puts before the name of an instance. */
  private static final Pattern ENTITY = Pattern.compile("(?<=^|\\|)[\\w*]++:(?=[^|]*+\\|)");

  private final Circuit circuit;
  private final ClockTable clocks;
  private final Budget budget;
  private final InstancePorts instancePorts;
  private final Map<Kind, NameIndex> indices = new EnumMap<>(Kind.class);

  /** By net: the name by which it was last asked for, of the several that buffers may leave it. */
  private final Map<Integer, String> writtenNames = new HashMap<>();

  private CellAliases aliases;

  ObjectNames(Circuit circuit, ClockTable clocks, Budget budget) {
    this.circuit = circuit;
    this.clocks = clocks;
    this.budget = budget;
    instancePorts = new InstancePorts(circuit, budget);
  }

  InstancePorts instancePorts() {
    return instancePorts;
  }

  private CellAliases aliases() {
    if (aliases == null) {
      aliases = new CellAliases(circuit, budget);
    }
    return aliases;
  }

  static boolean isPort(Circuit circuit, int pin) {
    return circuit.model(circuit.atomOf(pin)).isPad();
  }

  static String portName(Circuit circuit, int pin) {
    String pad = circuit.atomName(circuit.atomOf(pin));
    return circuit.isDriver(pin) ? pad : portName(pad);
  }

  private static String portName(String pad) {
    return pad.startsWith(OUTPUT_PREFIX) ? pad.substring(OUTPUT_PREFIX.length()) : pad;
  }

  /** Returns an object's name. A net's is the one that the constraints have written. */
  String of(DesignObject object) {
    int id = object.id();
    return switch (object.kind()) {
      case CLOCK -> clocks.get(id).name();
      case PORT -> portName(circuit, id);
      case CELL -> circuit.atomName(id);
      case PIN ->
          object.isInstancePort()
              ? object.instancePort()
              : circuit.atomName(circuit.atomOf(id)) + "/" + localNames(id).get(0);
      case NET -> writtenNames.getOrDefault(id, circuit.netName(id));
    };
  }

  /** Returns an object's name, and then those that other tools give it. */
  List<String> spellings(DesignObject object) {
    int id = object.id();
    if (object.kind() == Kind.PIN && !object.isInstancePort()) {
      return spellings(new DesignObject(Kind.CELL, circuit.atomOf(id))).stream()
          .flatMap(cell -> localNames(id).stream().map(pin -> cell + "/" + pin))
          .toList();
    }
    List<String> names = new ArrayList<>(List.of(of(object)));
    if (object.kind() == Kind.PORT) {
      names.add(PadNames.portOf(of(object)));
    }
    if (object.kind() == Kind.CELL && circuit.isSynthesized()) {
      names.addAll(aliases().of(id));
    }
    if (object.kind() == Kind.CELL && circuit.model(id).isFlipFlop()) {
      names.addAll(names.stream().map(RegisterNames::withSuffix).toList());
    }
    return names;
  }

  /** Returns the names that a pin has within its cell, the usual one first. */
  List<String> localNames(int pin) {
    CellModel.Port port = circuit.modelPort(pin);
    List<String> names = new ArrayList<>(List.of(port.name() + "[" + circuit.bitOf(pin) + "]"));
    if (port.width() == 1) {
      names.add(0, port.name());
    }
    if (port.kind() == PortKind.CLOCK
        && circuit.model(circuit.atomOf(pin)).ports().stream()
                .filter(other -> other.kind() == PortKind.CLOCK)
                .count()
            == 1) {
      names.addAll(CLOCK_PINS);
    }
    return names;
  }

  /** Returns the names of a net, but for those of output ports. */
  List<String> ofClockNet(int net) {
    return Stream.concat(Stream.of(circuit.netName(net)), circuit.aliasesOf(net).stream())
        .filter(name -> indexOf(Kind.PORT).exactly(name).stream().allMatch(circuit::isDriver))
        .toList();
  }

  /** Returns the numbers of all objects of a kind. */
  List<Integer> all(Kind kind) {
    IntStream ids =
        switch (kind) {
          case CLOCK -> clocks.ids();
          case NET -> IntStream.range(0, circuit.netCount());
          case CELL ->
              IntStream.range(0, circuit.atomCount())
                  .filter(atom -> circuit.firstPin(atom) < circuit.endPin(atom))
                  .filter(atom -> !isPort(circuit, circuit.firstPin(atom)));
          case PIN -> IntStream.range(0, circuit.pinCount());
          case PORT -> indexOf(kind).search(List.of(), name -> true).stream().mapToInt(id -> id);
        };
    return ids.boxed().toList();
  }

  /** Returns the objects that a name or a pattern with wildcards means. */
  List<DesignObject> objects(Kind kind, String written, NameSearch search) {
    List<DesignObject> found = kind.objects(find(kind, written, search));
    if (found.isEmpty() && kind == Kind.CELL) {
      return inAnySpelling(
          written,
          spelling ->
              kind.objects(aliases().inInstances(index -> search.byPattern(index, spelling))));
    }
    return found.isEmpty() && kind == Kind.PIN
        ? inAnySpelling(written, spelling -> instancePorts.find(spelling, search))
        : found;
  }

  /** Returns the numbers of those {@link #objects} that are no instance's cells or ports. */
  List<Integer> find(Kind kind, String written, NameSearch search) {
    return inAnySpelling(written, spelling -> findSpelt(kind, spelling, search));
  }

  /** Returns whether a name means objects of a kind, without the aliases of cells. */
  boolean isOwnName(Kind kind, String written) {
    return !inAnySpelling(
            written,
            spelling ->
                kind == Kind.CELL
                    ? NameSearch.PLAIN.byPattern(indexOf(kind), spelling)
                    : findSpelt(kind, spelling, NameSearch.PLAIN))
        .isEmpty();
  }

  private static <T> List<T> inAnySpelling(String written, Function<String, List<T>> search) {
    // VPR's manual doubles the backslash before a bracket.
    String undoubled = written.replace("\\\\[", "[").replace("\\\\]", "]");
    return Stream.of(written, undoubled, ENTITY.matcher(written).replaceAll(""))
        .distinct()
        .map(search)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<Integer> findSpelt(Kind kind, String written, NameSearch search) {
    if (kind == Kind.PIN) {
      return findPins(written, search);
    }
    if (kind == Kind.CELL) {
      return findCells(written, search);
    }
    List<Integer> found = search.byPattern(indexOf(kind), written);
    if (kind == Kind.NET) {
      String name = new NamePattern(written).text();
      indexOf(kind).exactly(name).forEach(net -> writtenNames.put(net, name));
    }
    return found.isEmpty() && kind == Kind.CLOCK
        ? search.byPattern(clocks.byNetName(), written)
        : found;
  }

  /** Tries a pattern without its {@code _reg} too, unless the user has named some cell so. */
  private List<Integer> findCells(String written, NameSearch search) {
    List<Integer> found =
        withAliases(
            search.byPattern(indexOf(Kind.CELL), written), () -> aliases().find(written, search));
    String bare = RegisterNames.withoutSuffix(written);
    if (bare.equals(written)
        || !found.stream().allMatch(atom -> RegisterNames.hasAddedSuffix(circuit, atom))) {
      return found;
    }
    List<Integer> registers =
        withAliases(search.byPattern(indexOf(Kind.CELL), bare), () -> aliases().find(bare, search));
    return Stream.concat(found.stream(), registers.stream().filter(this::isNamedAsRegister))
        .distinct()
        .toList();
  }

  /** A RAM counts only in Verilog, where it may hold the register at its output. */
  private boolean isNamedAsRegister(int atom) {
    CellModel model = circuit.model(atom);
    return circuit.isSynthesized() ? model.isSequential() : model.isFlipFlop();
  }

  /** VPR knows no aliases of cells, so in a netlist they count only if no own name matches. */
  private List<Integer> withAliases(List<Integer> byOwnName, Supplier<List<Integer>> byAlias) {
    return circuit.isSynthesized() || byOwnName.isEmpty()
        ? Stream.concat(byOwnName.stream(), byAlias.get().stream()).distinct().sorted().toList()
        : byOwnName;
  }

  /**
   * Returns the pins that a pattern means. It finds their cells first where it can, which spares
   * most files the index of all pins.
   */
  private List<Integer> findPins(String written, NameSearch search) {
    int cut = written.replace('/', '.').replace('|', '.').lastIndexOf('.');
    NamePattern whole = new NamePattern(written, search.ignoresCase());
    if (cut <= 0) {
      return whole.hasWildcard() ? search.byPattern(indexOf(Kind.PIN), written) : List.of();
    }
    String cell = written.substring(0, cut);
    NamePattern local = new NamePattern(written.substring(cut + 1), search.ignoresCase());
    Set<Integer> found = new TreeSet<>();
    pinsOf(findSpelt(Kind.CELL, cell, search))
        .filter(pin -> localNames(pin).stream().anyMatch(local::covers))
        .forEach(found::add);
    // A star may stand for deeper levels too, and a pad is no cell.
    boolean hasStar = local.text().replace("[*", "").contains("*");
    if (hasStar || found.isEmpty()) {
      List<Integer> deeper = hasStar ? findSpelt(Kind.CELL, cell + "/*", search) : List.of();
      IntStream.concat(pinsOf(deeper), all(Kind.PORT).stream().mapToInt(pin -> pin))
          .filter(pin -> whole.covers(circuit.pinName(pin)))
          .forEach(found::add);
    }
    return List.copyOf(found);
  }

  private IntStream pinsOf(List<Integer> atoms) {
    budget.scan(16L * atoms.size());
    return atoms.stream()
        .flatMapToInt(atom -> IntStream.range(circuit.firstPin(atom), circuit.endPin(atom)));
  }

  /** Returns the objects that the pattern of a query with {@code -regexp} means. */
  List<Integer> findByExpression(Kind kind, String expression, NameSearch search) {
    List<Integer> own = search.byExpression(indexOf(kind), expression);
    List<Integer> found =
        kind == Kind.CELL
            ? withAliases(own, () -> aliases().findByExpression(expression, search))
            : own;
    if (!found.isEmpty() || kind != Kind.CELL && kind != Kind.PIN) {
      return found;
    }
    NameIndex respelt = new NameIndex(budget);
    for (int id : all(kind)) {
      budget.step(1);
      spellings(new DesignObject(kind, id)).forEach(name -> respelt.add(name, id));
    }
    List<Integer> others = search.byExpression(respelt, expression);
    return others.isEmpty() && kind == Kind.CELL
        ? aliases().inInstances(index -> search.byExpression(index, expression))
        : others;
  }

  /**
   * Reads a name that {@link #find} has nothing for, and that is no removed port's, as VPR does.
   */
  List<Integer> findAsInVpr(Kind kind, String written) {
    return !NameSearch.hasOperator(written) || sweptPort(written).isPresent()
        ? List.of()
        : NameSearch.PLAIN.asInVpr(indexOf(kind), written, kind != Kind.PORT && kind != Kind.CLOCK);
  }

  /** Returns a port that a pattern would match, had it not been removed for want of logic. */
  Optional<String> sweptPort(String written) {
    return circuit.sweptPorts().stream()
        .map(ObjectNames::portName)
        .filter(new NamePattern(written)::covers)
        .findFirst();
  }

  private NameIndex indexOf(Kind kind) {
    return kind == Kind.CLOCK ? clocks.byName() : indices.computeIfAbsent(kind, this::newIndex);
  }

  private NameIndex newIndex(Kind kind) {
    NameIndex index = new NameIndex(budget);
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      int atom = circuit.atomOf(pin);
      boolean isPad = isPort(circuit, pin);
      if (kind == Kind.PIN) {
        index.add(circuit.pinName(pin), pin);
      } else if (kind == Kind.PORT && isPad) {
        int port = pin;
        String pad = portName(circuit, pin);
        Stream.of(pad, PadNames.portOf(pad)).distinct().forEach(name -> index.add(name, port));
      } else if (kind == Kind.CELL && !isPad && pin == circuit.firstPin(atom)) {
        index.add(circuit.atomName(atom), atom);

      } else if (kind == Kind.NET && circuit.isDriver(pin)) {
        index.add(circuit.netName(circuit.netOf(pin)), circuit.netOf(pin));
      }
    }
    if (kind == Kind.NET) {
      circuit.netAliases().forEach(index::add);
    }
    return index;
  }
}
