package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.constraint.Transition;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** Reads the options that select paths: {@code -from}, {@code -through}, {@code -to} and edges. */
final class PathOptions {
  static final String ENDS = "-from -rise_from -fall_from -to -rise_to -fall_to";
  static final String VALUED = ENDS + " -through -rise_through -fall_through";
  static final String SWITCHES = "-rise -fall";

  private static final Kind[] END_KINDS = {Kind.CLOCK, Kind.PORT, Kind.CELL, Kind.PIN};

  private PathOptions() {}

  /**
   * Returns the paths that a command names. It names none if any of its options matches nothing,
   * which must not widen it to every path.
   */
  static Optional<PathSet> read(Design design, SdcCommand command) {
    command.requireNoOperands();
    Optional<PathEnd> from = end(design, command, "from", END_KINDS);
    List<PathEnd> through = new ArrayList<>();
    for (SdcCommand.Option use : command.uses(variantsOf("through"))) {
      through.add(waypoint(design, command, use));
    }
    Optional<PathEnd> to = end(design, command, "to", END_KINDS);
    if (from.isEmpty() || to.isEmpty() || through.stream().anyMatch(PathEnd::isAnywhere)) {
      return Optional.empty();
    }
    PathEnd last = to.get();
    Transition arriving = command.transition();
    if (arriving != Transition.ANY) {
      if (last.clocks().isEmpty() && !last.isAnywhere() && last.transition() == Transition.ANY) {
        last = new PathEnd(List.of(), last.pins(), arriving);
      } else {
        // A clock's transition is its own edge, so that of the data is asked for at every endpoint.
        through.add(design.endOf(endpoints(design.circuit()), arriving));
      }
    }
    return Optional.of(new PathSet(from.get(), through, last));
  }

  /**
   * Returns the end that {@code -from} or {@code -to} gives in any of its variants: anywhere if
   * there is none, and empty if it matches nothing.
   */
  static Optional<PathEnd> end(Design design, SdcCommand command, String side, Kind... kinds) {
    Optional<String> option = command.oneOf(variantsOf(side));
    if (option.isEmpty()) {
      return Optional.of(PathEnd.ANYWHERE);
    }
    List<TclValue> words = command.all(option.get());
    if (side.equals("to") && List.of(kinds).contains(Kind.PIN)) {
      words = withInputPorts(design, words);
    }
    List<DesignObject> objects =
        design.reviewed(command, design.required(command, option.get(), words, kinds));
    return Optional.of(design.endOf(objects, transitionOf(option.get())))
        .filter(end -> !end.isAnywhere());
  }

  /**
   * Replaces the bare names of instances' inputs by those ports. As aliases they would mean the
   * registers that drive them, at which quite other paths end.
   */
  private static List<TclValue> withInputPorts(Design design, List<TclValue> words) {
    List<TclValue> replaced = new ArrayList<>(List.of(design.valueOf(Design.objectsIn(words))));
    for (String name : Design.namesIn(words)) {
      List<DesignObject> inputs = design.names().instancePorts().inputsCalled(name);
      replaced.add(
          inputs.isEmpty()
                  || Stream.of(END_KINDS).anyMatch(kind -> design.names().isOwnName(kind, name))
              ? TclValue.of(name)
              : design.valueOf(inputs));
    }
    return replaced.size() == 1 ? words : replaced;
  }

  /**
   * Returns the pins of one {@code -through}. A cell stands for its outputs, and a net for its
   * driver.
   */
  private static PathEnd waypoint(Design design, SdcCommand command, SdcCommand.Option use) {
    List<DesignObject> places = new ArrayList<>();
    for (DesignObject object :
        design.reviewed(
            command,
            design.required(
                command,
                use.name(),
                List.of(use.value()),
                Kind.PORT,
                Kind.CELL,
                Kind.PIN,
                Kind.NET))) {
      places.addAll(
          Kind.PIN.objects(
              design.pinsOf(object).stream()
                  .filter(pin -> object.kind() != Kind.CELL || design.circuit().isDriver(pin))
                  .toList()));
    }
    return design.endOf(places, transitionOf(use.name()));
  }

  private static List<DesignObject> endpoints(Circuit circuit) {
    return Kind.PIN.objects(
        IntStream.range(0, circuit.pinCount())
            .filter(pin -> !circuit.isDriver(pin))
            .filter(
                pin -> circuit.modelPort(pin).isRegistered() || ObjectNames.isPort(circuit, pin))
            .boxed()
            .toList());
  }

  private static String[] variantsOf(String side) {
    return new String[] {"-" + side, "-rise_" + side, "-fall_" + side};
  }

  private static Transition transitionOf(String option) {
    return option.contains("_") ? Transition.of(option.startsWith("-fall")) : Transition.ANY;
  }
}
