package org.kilneda.formats.floorplan;

import java.io.StringWriter;
import java.io.Writer;
import org.kilneda.formats.internal.xml.XmlWriter;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.BlockSelector;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Entry;
import org.kilneda.model.floorplan.Extent;
import org.kilneda.model.floorplan.FloatingBox;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.GlobalSignal;
import org.kilneda.model.floorplan.Item;
import org.kilneda.model.floorplan.Matching;
import org.kilneda.model.floorplan.Partition;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.RelativePlacement;
import org.kilneda.model.floorplan.Reservation;
import org.kilneda.model.floorplan.Section;
import org.kilneda.model.floorplan.Selector;

/**
 * Writes a constraints file. VPR 9 reads it if it has only partitions, whose selectors are single
 * atoms with {@link Matching#AUTOMATIC} matching.
 */
public final class FloorplanWriter {
  private final XmlWriter xml;

  private FloorplanWriter(Writer target) {
    xml = new XmlWriter(target);
  }

  /** Returns the text of the file, to be stored as UTF-8. */
  public static String write(Floorplan floorplan) {
    StringWriter text = new StringWriter();
    new FloorplanWriter(text).floorplan(floorplan);
    return text.toString();
  }

  private void floorplan(Floorplan floorplan) {
    xml.declaration().comment(FloorplanReader.VERSION_PREFIX + FloorplanReader.VERSION);
    start("vpr_constraints", floorplan);
    optional("tool_name", floorplan.getToolName());
    for (Section section : floorplan.getSections()) {
      // An editor may leave a list behind that VPR does not know.
      if (!section.getDirectives().isEmpty()
          || !section.getComments().isEmpty()
          || !section.getClosingComments().isEmpty()) {
        start(section.getKind().getLiteral(), section);
        section.getDirectives().forEach(this::directive);
        end(section);
      }
    }
    end(floorplan);
  }

  private void directive(Directive directive) {
    if (directive instanceof Partition partition) {
      named(partition instanceof Reservation ? "reserved_region" : "partition", partition);
      partition.getEntries().forEach(this::entry);
    } else if (directive instanceof FloatingBox box) {
      named("floating_region", box)
          .attribute("width", box.getWidth())
          .attribute("height", box.getHeight());
      box.getSelectors().forEach(this::entry);
    } else if (directive instanceof RelativePlacement macro) {
      named("relative_macro", macro);
      macro.getGroups().forEach(group -> group(group, macro.getGroups().get(0)));
    } else if (directive instanceof GlobalSignal signal) {
      named("set_global_signal", signal).attribute("route_model", signal.getRouteModel());
      optional("network_name", signal.getNetworkName());
    }
    end(directive);
  }

  private void group(RelativeGroup group, RelativeGroup reference) {
    if (group == reference) {
      start("reference_group", group);
    } else {
      start("relative_group", group)
          .attribute("x_offset", group.getOffsetX() - reference.getOffsetX())
          .attribute("y_offset", group.getOffsetY() - reference.getOffsetY())
          .attribute("sub_tile_offset", group.getOffsetSubTile() - reference.getOffsetSubTile());
    }
    group.getSelectors().forEach(this::entry);
    end(group);
  }

  private void entry(Entry entry) {
    if (entry instanceof Selector selector) {
      start(selector.getExtent() == Extent.ATOM ? "add_atom" : "add_chain", selector)
          .attribute("name_pattern", selector.getPattern());
      if (selector.getMatching() != Matching.AUTOMATIC) {
        xml.attribute("is_regex", String.valueOf(selector.getMatching() == Matching.REGEX));
      }
      optional("head_only", selector.getExtent() == Extent.HEAD ? "true" : null);
      optional("logical_block_location", selector.getLocation());
    } else if (entry instanceof BlockSelector block) {
      start("add_logical_block", block).attribute("name_pattern", block.getPattern());
      optional("is_regex", block.isRegex() ? "true" : null);
    } else if (entry instanceof Area area) {
      start("add_region", area)
          .attribute("x_low", area.getLowX())
          .attribute("y_low", area.getLowY())
          .attribute("x_high", area.getHighX())
          .attribute("y_high", area.getHighY());
      optional("subtile", area.getSubTile() == -1 ? null : String.valueOf(area.getSubTile()));
    }
    end(entry);
  }

  private XmlWriter named(String element, Directive directive) {
    return start(element, directive).attribute("name", directive.getName());
  }

  private void optional(String attribute, String value) {
    if (value != null) {
      xml.attribute(attribute, value);
    }
  }

  private XmlWriter start(String element, Item item) {
    item.getComments().forEach(xml::comment);
    return xml.start(element);
  }

  private void end(Item item) {
    item.getClosingComments().forEach(xml::comment);
    xml.end();
  }
}
