package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.kilneda.core.fabric.CustomSwitchBox;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.Side;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.CustomSwitchBlockSpec;
import org.kilneda.model.architecture.SwitchBlockAreaSpec;
import org.kilneda.model.architecture.SwitchFunctionSpec;
import org.kilneda.model.architecture.SwitchPointsSpec;
import org.kilneda.model.architecture.WireConnectionSpec;

/** Resolves the custom switch blocks. */
final class CustomSwitchBoxLowering {
  /** The initials of the {@link Side}s. */
  private static final String SIDES = "trbl";

  private final WiringLowering wiring;
  private final ArchitectureDiagnostics problems;

  /** Whether a coordinate is among those of an area, on a device of some size. */
  @FunctionalInterface
  private interface Range {
    boolean includes(int at, int width, int height);
  }

  CustomSwitchBoxLowering(WiringLowering wiring, ArchitectureDiagnostics problems) {
    this.wiring = wiring;
    this.problems = problems;
  }

  List<CustomSwitchBox> lower(Architecture architecture) {
    problems.requirePresent(
        architecture.getDevice(),
        !architecture.getSwitchBlocks().isEmpty(),
        "this architecture with custom switch blocks",
        "<switchblock>");
    return architecture.getSwitchBlocks().stream().map(this::box).toList();
  }

  private CustomSwitchBox box(CustomSwitchBlockSpec spec) {
    if (spec.isBidirectional() == wiring.segments().values().get(0).unidirectional()) {
      throw problems.error(
          spec,
          "bad-switch-block",
          "this switch block is not of the segments' type",
          "Make all of them unidir, or all bidir.");
    }
    problems.requirePresent(
        spec, spec.getLocation() != null, "this switch block", "<switchblock_location>");
    return new CustomSwitchBox(
        spec.getName(),
        problems.at(spec),
        area(spec.getLocation()),
        spec.getFunctions().stream().map(this::permutation).toList(),
        spec.getConnections().stream()
            .map(connection -> connection(connection, spec.isBidirectional()))
            .toList());
  }

  private CustomSwitchBox.Area area(SwitchBlockAreaSpec spec) {
    return switch (spec.getArea()) {
      case EVERYWHERE -> (x, y, width, height) -> true;
      case CORE -> (x, y, width, height) -> edgesAt(x, y, width, height) == 0;
      case FRINGE -> (x, y, width, height) -> edgesAt(x, y, width, height) == 1;
      case CORNER -> (x, y, width, height) -> edgesAt(x, y, width, height) == 2;
      case PERIMETER -> (x, y, width, height) -> edgesAt(x, y, width, height) > 0;
      case XY_SPECIFIED -> listed(spec);
    };
  }

  /** Returns on how many edges of the device a box lies. */
  private static int edgesAt(int x, int y, int width, int height) {
    return (x == 0 || x == width - 2 ? 1 : 0) + (y == 0 || y == height - 2 ? 1 : 0);
  }

  private CustomSwitchBox.Area listed(SwitchBlockAreaSpec spec) {
    Range columns =
        range(
            spec,
            spec.getX(),
            spec.getStartX(),
            spec.getEndX(),
            spec.getIncrX(),
            spec.getRepeatX());
    Range rows =
        range(
            spec,
            spec.getY(),
            spec.getStartY(),
            spec.getEndY(),
            spec.getIncrY(),
            spec.getRepeatY());
    return (x, y, width, height) ->
        columns.includes(x, width, height) && rows.includes(y, width, height);
  }

  /** A single coordinate of -1 stands for all. */
  private Range range(
      SwitchBlockAreaSpec spec,
      String single,
      String start,
      String end,
      String step,
      String repeat) {
    boolean isSingle = single != null && !single.strip().equals("-1");
    Layout.Span span =
        new Layout.Span(
            formula(spec, isSingle ? single : start, "0"),
            formula(spec, isSingle ? single : end, "W+H"),
            formula(spec, step, "1"),
            formula(spec, repeat, "0"));
    return (at, width, height) -> {
      int first = span.start().evaluate(width, height, 0, 0);
      int period = span.repeat().evaluate(width, height, 0, 0);
      int offset = period > 0 ? (at - first) % period : at - first;
      return at >= first
          && first + offset <= span.end().evaluate(width, height, 0, 0)
          && offset % span.step().evaluate(width, height, 0, 0) == 0;
    };
  }

  private Layout.Formula formula(SwitchBlockAreaSpec spec, String text, String fallback) {
    return FormulaParser.ofDevice(Objects.requireNonNullElse(text, fallback), spec, problems);
  }

  private CustomSwitchBox.Permutation permutation(SwitchFunctionSpec spec) {
    String sides = String.valueOf(spec.getSides()).toLowerCase(Locale.ROOT);
    if (!sides.matches("[" + SIDES + "]{2}") || sides.charAt(0) == sides.charAt(1)) {
      throw problems.error(
          spec,
          "bad-switch-block",
          "\"" + spec.getSides() + "\" does not name two sides",
          "Write two different letters of l, r, t and b, such as lt for left to top.");
    }
    return new CustomSwitchBox.Permutation(
        Side.values()[SIDES.indexOf(sides.charAt(0))],
        Side.values()[SIDES.indexOf(sides.charAt(1))],
        FormulaParser.of(spec.getFormula(), "t", "W", spec, problems));
  }

  private CustomSwitchBox.Connection connection(WireConnectionSpec spec, boolean isBidirectional) {
    problems.requirePresent(
        spec,
        !spec.getSources().isEmpty() && !spec.getTargets().isEmpty(),
        "this <wireconn>",
        "from or no to");
    CustomSwitchBox.WireSet targets = wires(spec.getTargets(), spec.isTargetsShuffled());
    if (!isBidirectional && targets.points().stream().anyMatch(point -> point.tiles() != 0)) {
      throw problems.error(
          spec,
          "bad-switch-block",
          "a unidirectional wire can be driven only at its start",
          "Give 0 as the switch point of the targets.");
    }
    IntBinaryOperator count = FormulaParser.of(spec.getCount(), "from", "to", spec, problems);
    return new CustomSwitchBox.Connection(
        wires(spec.getSources(), spec.isSourcesShuffled()),
        targets,
        count,
        spec.getSwitchName() == null ? -1 : wiring.switchIndex(spec, spec.getSwitchName()));
  }

  private CustomSwitchBox.WireSet wires(List<SwitchPointsSpec> specs, boolean isShuffled) {
    List<CustomSwitchBox.SwitchPoint> points = new ArrayList<>();
    for (SwitchPointsSpec spec : specs) {
      int segment = wiring.segments().indexOf(spec, spec.getSegment());
      int length = wiring.segments().resolve(spec, spec.getSegment()).length();
      for (int tiles : spec.getPoints()) {
        int last = length == SegmentType.LONG_LINE ? Layout.MAX_SIDE : length - 1;
        points.add(
            new CustomSwitchBox.SwitchPoint(
                segment, problems.inRange(spec, "a switch point", tiles, 0, last)));
      }
    }
    return new CustomSwitchBox.WireSet(List.copyOf(points), isShuffled);
  }
}
