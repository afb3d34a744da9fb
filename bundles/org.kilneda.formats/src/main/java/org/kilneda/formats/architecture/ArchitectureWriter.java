package org.kilneda.formats.architecture;

import java.io.StringWriter;
import java.io.Writer;
import org.kilneda.formats.internal.xml.XmlWriter;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.GridRuleSpec;
import org.kilneda.model.architecture.GridTag;
import org.kilneda.model.architecture.LayoutSpec;
import org.kilneda.model.architecture.ModelPortSpec;
import org.kilneda.model.architecture.ModelSpec;
import org.kilneda.model.architecture.PinLocationSpec;
import org.kilneda.model.architecture.PinLocationsSpec;
import org.kilneda.model.architecture.PinMappingSpec;
import org.kilneda.model.architecture.SiteSpec;
import org.kilneda.model.architecture.SubTileSpec;
import org.kilneda.model.architecture.TileSpec;
import org.kilneda.model.architecture.TilingSpec;

/**
 * Writes an {@link Architecture} as VTR's XML. Reading the output gives an equal model, apart from
 * line numbers; comments are not part of the model.
 */
public final class ArchitectureWriter extends SpecWriter {
  private ArchitectureWriter(XmlWriter xml) {
    super(xml);
  }

  /** Writes to a target that encodes UTF-8, and leaves it open. */
  public static void write(Architecture architecture, Writer target) {
    new ArchitectureWriter(new XmlWriter(target)).document(architecture);
  }

  public static String toXml(Architecture architecture) {
    StringWriter text = new StringWriter();
    write(architecture, text);
    return text.toString();
  }

  private void document(Architecture architecture) {
    WiringWriter wiring = new WiringWriter(xml);
    start("architecture", architecture);
    list("models", architecture.getModels(), this::model);
    list("tiles", architecture.getTiles(), this::tile);
    layouts(architecture);
    if (architecture.getDevice() != null) {
      wiring.device(architecture.getDevice());
    }
    list("switchlist", architecture.getSwitches(), wiring::routingSwitch);
    list("segmentlist", architecture.getSegments(), wiring::segment);
    if (!architecture.getDirects().isEmpty()) {
      list("directlist", architecture.getDirects(), wiring::direct);
    }
    if (!architecture.getSwitchBlocks().isEmpty()) {
      list("switchblocklist", architecture.getSwitchBlocks(), new TopologyWriter(xml)::switchBlock);
    }
    if (architecture.getClockNetworks() != null) {
      new TopologyWriter(xml).clockNetworks(architecture.getClockNetworks());
    }
    list("complexblocklist", architecture.getBlocks(), new PbWriter(xml)::pbType);
    end(architecture);
  }

  private void model(ModelSpec model) {
    start("model", model).attribute("name", model.getName());
    flag("never_prune", model.isNeverPrune());
    list("input_ports", model.getInputs(), this::modelPort);
    list("output_ports", model.getOutputs(), this::modelPort);
    end(model);
  }

  private void modelPort(ModelPortSpec port) {
    start("port", port).attribute("name", port.getName());
    flag("is_clock", port.isClock());
    flag("is_non_clock_global", port.isNonClockGlobal());
    optional("clock", port.getClockedBy());
    if (!port.getCombinationalSinks().isEmpty()) {
      xml.attribute("combinational_sink_ports", String.join(" ", port.getCombinationalSinks()));
    }
    end(port);
  }

  private void tile(TileSpec tile) {
    start("tile", tile).attribute("name", tile.getName());
    unless(1, "width", tile.getWidth());
    unless(1, "height", tile.getHeight());
    tile.getSubTiles().forEach(this::subTile);
    if (tile.getSwitchBlocks() != null) {
      new TopologyWriter(xml).locations(tile.getSwitchBlocks());
    }
    end(tile);
  }

  private void subTile(SubTileSpec subTile) {
    start("sub_tile", subTile).attribute("name", subTile.getName());
    unless(1, "capacity", subTile.getCapacity());
    list("equivalent_sites", subTile.getSites(), this::site);
    subTile.getPorts().forEach(this::port);
    fc("fc", subTile.getFc());
    PinLocationsSpec locations = subTile.getPinLocations();
    if (locations != null) {
      start("pinlocations", locations).attribute("pattern", locations.getPattern().getLiteral());
      locations.getLocations().forEach(this::pinLocation);
      end(locations);
    }
    end(subTile);
  }

  private void site(SiteSpec site) {
    start("site", site)
        .attribute("pb_type", site.getPbType())
        .attribute("pin_mapping", site.isCustomMapping() ? "custom" : "direct");
    for (PinMappingSpec mapping : site.getMappings()) {
      start("direct", mapping)
          .attribute("from", mapping.getFrom())
          .attribute("to", mapping.getTo());
      end(mapping);
    }
    end(site);
  }

  private void pinLocation(PinLocationSpec location) {
    start("loc", location).attribute("side", location.getSide().getLiteral());
    unless(0, "xoffset", location.getOffsetX());
    unless(0, "yoffset", location.getOffsetY());
    xml.text(location.getPins());
    end(location);
  }

  private void layouts(Architecture architecture) {
    xml.start("layout");
    TilingSpec tiling = architecture.getTiling();
    if (tiling != null) {
      flag("tileable", tiling.isTileable());
      flag("through_channel", tiling.isThroughChannel());
      flag("shrink_boundary", tiling.isShrinkBoundary());
      flag("perimeter_cb", tiling.isPerimeterConnectionBlocks());
      flag("opin2all_sides", tiling.isOutputsToAllSides());
      flag("concat_wire", tiling.isConcatWire());
      flag("concat_pass_wire", tiling.isConcatPassWire());
    }
    architecture.getLayouts().forEach(this::layout);
    xml.end();
  }

  private void layout(LayoutSpec layout) {
    if (layout.getName() == null) {
      start("auto_layout", layout).attribute("aspect_ratio", layout.getAspectRatio());
    } else {
      start("fixed_layout", layout)
          .attribute("name", layout.getName())
          .attribute("width", layout.getWidth())
          .attribute("height", layout.getHeight());
    }
    layout.getRules().forEach(this::rule);
    end(layout);
  }

  private void rule(GridRuleSpec rule) {
    boolean single = rule.getTag() == GridTag.SINGLE;
    start(rule.getTag().getLiteral(), rule).attribute("type", rule.getTile());
    optional(single ? "x" : "startx", rule.getStartX());
    optional("endx", rule.getEndX());
    optional("repeatx", rule.getRepeatX());
    optional("incrx", rule.getIncrX());
    optional(single ? "y" : "starty", rule.getStartY());
    optional("endy", rule.getEndY());
    optional("repeaty", rule.getRepeatY());
    optional("incry", rule.getIncrY());
    xml.attribute("priority", rule.getPriority());
    end(rule);
  }
}
