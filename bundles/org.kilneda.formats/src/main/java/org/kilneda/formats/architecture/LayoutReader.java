package org.kilneda.formats.architecture;

import java.util.HashSet;
import java.util.Set;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.GridRuleSpec;
import org.kilneda.model.architecture.GridTag;
import org.kilneda.model.architecture.LayoutSpec;
import org.kilneda.model.architecture.TilingSpec;

/** Reads {@code <layout>}. */
final class LayoutReader extends SpecReader {
  LayoutReader(XmlCursor xml) {
    super(xml);
  }

  void layouts(Architecture architecture) {
    TilingSpec tiling = here(FACTORY.createTilingSpec());
    tiling.setTileable(xml.flag("tileable", false));
    tiling.setThroughChannel(xml.flag("through_channel", false));
    tiling.setShrinkBoundary(xml.flag("shrink_boundary", false));
    tiling.setPerimeterConnectionBlocks(xml.flag("perimeter_cb", false));
    tiling.setOutputsToAllSides(xml.flag("opin2all_sides", false));
    tiling.setConcatWire(xml.flag("concat_wire", false));
    tiling.setConcatPassWire(xml.flag("concat_pass_wire", false));
    architecture.setTiling(tiling);
    while (xml.nextChild()) {
      architecture.getLayouts().add(layout());
    }
  }

  private LayoutSpec layout() {
    LayoutSpec layout = here(FACTORY.createLayoutSpec());
    switch (xml.name()) {
      case "auto_layout" -> layout.setAspectRatio(xml.number("aspect_ratio", 1));
      case "fixed_layout" -> {
        layout.setName(xml.string("name"));
        layout.setWidth(xml.integer("width"));
        layout.setHeight(xml.integer("height"));
      }
      default -> throw xml.unexpected("auto_layout", "fixed_layout");
    }
    Set<String> seen = new HashSet<>();
    while (xml.nextChild()) {
      if (xml.name().equals("layer")) {
        once(seen);
        onlyLayer(layout);
      } else {
        layout.getRules().add(rule());
      }
    }
    return layout;
  }

  private void onlyLayer(LayoutSpec layout) {
    if (xml.integer("die", 0) != 0) {
      throw xml.invalid("die", "0");
    }
    if (!xml.flag("has_prog_routing", true)) {
      throw xml.invalid("has_prog_routing", "true, since this is the only die");
    }
    while (xml.nextChild()) {
      layout.getRules().add(rule());
    }
  }

  private GridRuleSpec rule() {

    GridTag tag = GridTag.get(xml.name());
    if (tag == null) {
      throw xml.unexpected("fill", "perimeter", "corners", "single", "col", "row", "region");
    }
    GridRuleSpec rule = here(FACTORY.createGridRuleSpec());
    rule.setTag(tag);
    rule.setTile(xml.string("type"));
    rule.setPriority(xml.integer("priority"));
    coordinates(rule);
    keepChildren(rule, "metadata");
    return rule;
  }

  private void coordinates(GridRuleSpec rule) {
    switch (rule.getTag()) {
      case SINGLE -> {
        rule.setStartX(xml.string("x"));
        rule.setStartY(xml.string("y"));
      }
      case COL -> {
        rule.setStartX(xml.string("startx"));
        rule.setRepeatX(xml.string("repeatx", null));
        rule.setStartY(xml.string("starty", null));
        rule.setIncrY(xml.string("incry", null));
      }
      case ROW -> {
        rule.setStartY(xml.string("starty"));
        rule.setRepeatY(xml.string("repeaty", null));
        rule.setStartX(xml.string("startx", null));
        rule.setIncrX(xml.string("incrx", null));
      }
      case REGION -> {
        rule.setStartX(xml.string("startx", null));
        rule.setEndX(xml.string("endx", null));
        rule.setRepeatX(xml.string("repeatx", null));
        rule.setIncrX(xml.string("incrx", null));
        rule.setStartY(xml.string("starty", null));
        rule.setEndY(xml.string("endy", null));
        rule.setRepeatY(xml.string("repeaty", null));
        rule.setIncrY(xml.string("incry", null));
      }
      default -> {
        // The other shapes follow from the size of the device alone.
      }
    }
  }
}
