package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.fabric.TileType;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.GridRuleSpec;
import org.kilneda.model.architecture.LayoutSpec;

/** Reduces every kind of grid rule to repeated rectangles. */
final class LayoutLowering {
  private static final String LAST_X = "W-1";
  private static final String LAST_Y = "H-1";
  private static final double MAX_ASPECT_RATIO = 1000;

  private final NameTable<TileType> tileTypes;
  private final ArchitectureDiagnostics problems;

  LayoutLowering(NameTable<TileType> tileTypes, ArchitectureDiagnostics problems) {
    this.tileTypes = tileTypes;
    this.problems = problems;
  }

  List<Layout> lower(Architecture architecture) {
    problems.requirePresent(
        architecture,
        !architecture.getLayouts().isEmpty(),
        "the architecture",
        "<auto_layout> or <fixed_layout>");
    NameTable<Layout> layouts = new NameTable<>("layout", problems);
    for (LayoutSpec spec : architecture.getLayouts()) {
      Layout layout = layout(spec);
      layouts.define(spec, layout.name(), layout);
    }
    return layouts.values();
  }

  private Layout layout(LayoutSpec spec) {
    List<Layout.Rule> rules = new ArrayList<>();
    for (GridRuleSpec rule : spec.getRules()) {
      rules.addAll(rectangles(rule));
    }
    if (spec.getName() != null) {
      int width = problems.inRange(spec, "width", spec.getWidth(), 1, Layout.MAX_SIDE);
      int height = problems.inRange(spec, "height", spec.getHeight(), 1, Layout.MAX_SIDE);
      return new Layout(spec.getName(), problems.at(spec), width, height, 1, List.copyOf(rules));
    }
    double ratio = spec.getAspectRatio();
    if (!(ratio >= 1 / MAX_ASPECT_RATIO && ratio <= MAX_ASPECT_RATIO)) {
      throw problems.error(
          spec,
          "out-of-range",
          "aspect_ratio is " + ratio + ", which is out of range",
          "Give the width over the height, from 0.001 to 1000.");
    }
    return new Layout("auto", problems.at(spec), 0, 0, (float) ratio, List.copyOf(rules));
  }

  private List<Layout.Rule> rectangles(GridRuleSpec spec) {
    String startX = orElse(spec.getStartX(), "0");
    String startY = orElse(spec.getStartY(), "0");
    String oneWide = startX + "+w-1";
    String oneHigh = startY + "+h-1";
    return switch (spec.getTag()) {
      case FILL, REGION ->
          List.of(
              rule(
                  spec,
                  startX,
                  orElse(spec.getEndX(), LAST_X),
                  startY,
                  orElse(spec.getEndY(), LAST_Y)));
      case SINGLE -> List.of(rule(spec, startX, oneWide, startY, oneHigh));
      case COL -> List.of(rule(spec, startX, oneWide, startY, LAST_Y));
      case ROW -> List.of(rule(spec, startX, LAST_X, startY, oneHigh));
      case PERIMETER ->
          List.of(
              rule(spec, "0", "0", "0", LAST_Y),
              rule(spec, LAST_X, LAST_X, "0", LAST_Y),
              rule(spec, "1", "W-2", LAST_Y, LAST_Y),
              rule(spec, "1", "W-2", "0", "0"));
      case CORNERS ->
          List.of(
              rule(spec, "0", "0", "0", "0"),
              rule(spec, "0", "0", LAST_Y, LAST_Y),
              rule(spec, LAST_X, LAST_X, "0", "0"),
              rule(spec, LAST_X, LAST_X, LAST_Y, LAST_Y));
    };
  }

  private Layout.Rule rule(
      GridRuleSpec spec, String startX, String endX, String startY, String endY) {
    Layout.Span x =
        new Layout.Span(
            formula(spec, startX),
            formula(spec, endX),
            formula(spec, orElse(spec.getIncrX(), "w")),
            formula(spec, orElse(spec.getRepeatX(), "max(w+1,W)")));
    Layout.Span y =
        new Layout.Span(
            formula(spec, startY),
            formula(spec, endY),
            formula(spec, orElse(spec.getIncrY(), "h")),
            formula(spec, orElse(spec.getRepeatY(), "max(h+1,H)")));
    int tileType = tileTypes.resolve(spec, spec.getTile()).index();
    return new Layout.Rule(
        tileType, spec.getPriority(), x, y, problems.at(spec), MetadataLowering.of(spec));
  }

  private Layout.Formula formula(GridRuleSpec spec, String text) {
    return FormulaParser.ofGrid(text, spec, problems);
  }

  private static String orElse(String given, String fallback) {
    return given == null ? fallback : given;
  }
}
