package org.kilneda.formats.sdc;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** The commands that find objects, such as {@code get_pins} and {@code all_inputs}. */
final class QueryCommands {
  /** Quartus's switches for how wildcards and copies of registers are matched change nothing. */
  private static final String SWITCHES =
      "-hierarchical -regexp -nocase -nowarn -compatibility_mode -no_duplicates";

  private final Design design;
  private final Circuit circuit;
  private final ObjectProperties properties;

  QueryCommands(Design design, ObjectProperties properties) {
    this.design = design;
    this.properties = properties;
    circuit = design.circuit();
  }

  /** Runs a command such as {@code get_ports}. With no pattern, it finds all. */
  TclValue get(SdcCommand command, Kind kind) {
    String own =
        switch (kind) {
          case CLOCK -> " -include_generated_clocks";
          case PIN -> " -leaf";
          case NET -> " -segments -top_net_of_hierarchical_group";
          default -> "";
        };
    command.parse(SWITCHES + own, "-filter -of_objects");
    List<DesignObject> found = find(command, kind.noun(), object -> true, kind);
    if (command.has("-include_generated_clocks")) {
      Set<Integer> masters = found.stream().map(DesignObject::id).collect(Collectors.toSet());
      ClockTable clocks = design.clocks();
      found =
          kind.objects(
              clocks
                  .ids()
                  .filter(id -> !Collections.disjoint(clocks.lineage(id), masters))
                  .boxed()
                  .toList());
    }
    return design.valueOf(found);
  }

  /** Runs a command that finds only some of the objects of some kinds, such as the registers. */
  TclValue getSome(
      SdcCommand command, String noun, Predicate<DesignObject> belongs, Kind... kinds) {
    command.parse(SWITCHES, "-filter -of_objects");
    return design.valueOf(find(command, noun, belongs, kinds));
  }

  private List<DesignObject> find(
      SdcCommand command, String noun, Predicate<DesignObject> belongs, Kind... kinds) {
    Set<DesignObject> found =
        new LinkedHashSet<>(Design.queried(command, command.operands(), kinds));
    List<Filter> filters =
        command.all("-filter").stream()
            .map(text -> new Filter(command, text.text(), properties))
            .toList();
    Predicate<DesignObject> passes =
        filters.stream().map(Filter::parse).reduce(belongs, Predicate::and);
    List<String> patterns = patternsOf(command);
    Optional<String> hint =
        filters.stream().flatMap(filter -> filter.namePattern().stream()).findFirst();
    if (command.operands().isEmpty()
        ? !command.has("-of_objects")
        : hint.isPresent() && patterns.equals(List.of("*"))) {
      Arrays.stream(kinds).forEach(kind -> found.addAll(kind.objects(candidates(kind, hint))));
      patterns = List.of();
    }
    for (String pattern : patterns) {
      List<DesignObject> named =
          Arrays.stream(kinds)
              .flatMap(kind -> match(command, kind, pattern).stream())
              .filter(belongs)
              .toList();
      if (named.isEmpty()) {
        design.omissions().warnOfNoMatch(command, pattern, noun);
      }
      design.observer().matched(command, pattern, named);
      found.addAll(named);
    }
    if (command.has("-of_objects")) {
      Set<DesignObject> related = new Relations(design).of(command, kinds);
      if (command.operands().isEmpty()) {
        found.addAll(related);
      }
      found.retainAll(related);
    }
    design.budget().scan(found.size());
    List<DesignObject> result = found.stream().filter(passes).toList();
    if (result.isEmpty()
        && !command.uses("-filter", "-of_objects").isEmpty()
        && !command.isQuiet()) {
      command.warn("sdc.no-match", "finds no " + noun, "Check its -filter and -of_objects.");
    }
    return result;
  }

  /**
   * Returns all objects, or by the index those that a filter's pattern may match in any spelling.
   */
  private List<Integer> candidates(Kind kind, Optional<String> hint) {
    NameSearch loosely = new NameSearch(false, true);
    return hint.map(
            pattern -> design.names().find(kind, pattern.replace("_reg", "*") + "*", loosely))
        .orElseGet(() -> design.names().all(kind));
  }

  /**
   * Returns the patterns of a query. A regular expression keeps its braces, which count repeats,
   * unless they enclose all of it.
   */
  private static List<String> patternsOf(SdcCommand command) {
    if (!command.has("-regexp")) {
      return Design.namesIn(command.operands());
    }
    return Design.textsIn(command.operands()).stream()
        .flatMap(text -> Arrays.stream(text.split("\\s+")))
        .map(pattern -> pattern.replaceFirst("^\\{(.*)}$", "$1"))
        .filter(pattern -> !pattern.isEmpty())
        .toList();
  }

  private List<DesignObject> match(SdcCommand command, Kind kind, String pattern) {
    design.budget().step(1);
    ObjectNames names = design.names();
    NameSearch search = new NameSearch(command.has("-hierarchical"), command.has("-nocase"));
    if (!command.has("-regexp")) {
      List<DesignObject> found = names.objects(kind, pattern, search);
      return found.isEmpty() ? kind.objects(names.findAsInVpr(kind, pattern)) : found;
    }
    try {
      // Where patterns are read as a list, files double each backslash.
      return kind.objects(names.findByExpression(kind, pattern.replace("\\\\", "\\"), search));
    } catch (IllegalArgumentException e) {
      throw command.badExpression(pattern, e);
    }
  }

  /** Runs {@code all_inputs} or {@code all_outputs}. */
  TclValue allPorts(SdcCommand command, boolean inputs) {
    command.parse(inputs ? "-no_clocks" : "", "");
    command.requireNoOperands();
    boolean skipsClocks = command.has("-no_clocks");
    return design.valueOf(
        Kind.PORT.objects(
            design.names().all(Kind.PORT).stream()
                .filter(pin -> circuit.isDriver(pin) == inputs)
                .filter(pin -> !skipsClocks || design.clocks().on(pin).isEmpty())
                .toList()));
  }
}
