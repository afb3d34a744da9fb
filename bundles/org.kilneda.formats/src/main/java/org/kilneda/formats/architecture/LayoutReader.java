package org.kilneda.formats.architecture;

import java.util.List;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.GridRuleSpec;
import org.kilneda.model.architecture.GridTag;
import org.kilneda.model.architecture.LayoutSpec;

/** Reads {@code <layout>}. */
final class LayoutReader extends SpecReader {
  LayoutReader(XmlCursor xml) {
    super(xml);
  }

  void layouts(List<LayoutSpec> layouts) {
    if (xml.flag("tileable", false)) {
      throw unsupported("a tileable <layout>", "Remove the attribute tileable.");
    }
    while (xml.nextChild()) {
      layouts.add(layout());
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
    while (xml.nextChild()) {
      layout.getRules().add(rule());
    }
    return layout;
  }

  private GridRuleSpec rule() {
    if (xml.name().equals("layer")) {
      throw unsupported("<layer>", "Describe a single die, with its tiles directly in the layout.");
    }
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
