package org.kilneda.formats.architecture;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.PinLocationSpec;
import org.kilneda.model.architecture.PinLocationsSpec;
import org.kilneda.model.architecture.PinMappingSpec;
import org.kilneda.model.architecture.PinPattern;
import org.kilneda.model.architecture.PortTag;
import org.kilneda.model.architecture.SideSpec;
import org.kilneda.model.architecture.SiteSpec;
import org.kilneda.model.architecture.SubTileSpec;
import org.kilneda.model.architecture.SwitchBlockArrangement;
import org.kilneda.model.architecture.SwitchBlockCellSpec;
import org.kilneda.model.architecture.SwitchBlockCrossing;
import org.kilneda.model.architecture.SwitchBlockLocationsSpec;
import org.kilneda.model.architecture.TileSpec;

/** Reads {@code <tiles>}. */
final class TileReader extends SpecReader {

  TileReader(XmlCursor xml) {
    super(xml);
  }

  void tiles(List<TileSpec> tiles) {
    while (xml.nextChild("tile")) {
      tiles.add(tile());
    }
  }

  private TileSpec tile() {
    TileSpec tile = here(FACTORY.createTileSpec());
    tile.setName(xml.string("name"));
    tile.setWidth(xml.integer("width", 1));
    tile.setHeight(xml.integer("height", 1));
    keepAttribute(tile, "area");
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "sub_tile" -> tile.getSubTiles().add(subTile());
        case "switchblock_locations" -> tile.setSwitchBlocks(switchBlockLocations());
        // All but the first describe a sub-tile. VPR passes over those that older files have here.
        case "metadata", "input", "output", "clock", "equivalent_sites", "fc", "pinlocations" ->
            keepElement(tile);
        default -> throw xml.unexpected("sub_tile", "switchblock_locations");
      }
    }
    return tile;
  }

  private SwitchBlockLocationsSpec switchBlockLocations() {
    SwitchBlockLocationsSpec locations = here(FACTORY.createSwitchBlockLocationsSpec());
    locations.setPattern(
        xml.choice("pattern", SwitchBlockArrangement.VALUES, locations.getPattern()));
    if (locations.getPattern() != SwitchBlockArrangement.CUSTOM) {
      locations.setInternalSwitch(xml.string("internal_switch", null));
      xml.end();
      return locations;
    }
    while (xml.nextChild("sb_loc")) {
      SwitchBlockCellSpec cell = here(FACTORY.createSwitchBlockCellSpec());
      cell.setCrossing(xml.choice("type", SwitchBlockCrossing.VALUES, SwitchBlockCrossing.FULL));
      cell.setOffsetX(xml.integer("xoffset", 0));
      cell.setOffsetY(xml.integer("yoffset", 0));
      cell.setSwitchName(xml.string("switch_override", null));
      xml.end();
      locations.getCells().add(cell);
    }
    return locations;
  }

  private SubTileSpec subTile() {
    SubTileSpec subTile = here(FACTORY.createSubTileSpec());
    subTile.setName(xml.string("name"));
    subTile.setCapacity(xml.integer("capacity", 1));
    Set<String> seen = new HashSet<>();
    while (xml.nextChild()) {
      if (PortTag.get(xml.name()) != null) {
        subTile.getPorts().add(port());
        continue;
      }
      once(seen);
      switch (xml.name()) {
        case "equivalent_sites" -> sites(subTile.getSites());
        case "fc" -> subTile.setFc(fc());
        case "pinlocations" -> subTile.setPinLocations(pinLocations());
        default ->
            throw xml.unexpected(
                "equivalent_sites", "input", "output", "clock", "fc", "pinlocations");
      }
    }
    return subTile;
  }

  private void sites(List<SiteSpec> sites) {
    while (xml.nextChild("site")) {
      SiteSpec site = here(FACTORY.createSiteSpec());
      site.setPbType(xml.string("pb_type"));
      site.setCustomMapping(
          xml.choice("pin_mapping", List.of("direct", "custom"), "direct").equals("custom"));
      while (xml.nextChild("direct")) {
        PinMappingSpec mapping = here(FACTORY.createPinMappingSpec());
        mapping.setFrom(xml.string("from"));
        mapping.setTo(xml.string("to"));
        xml.end();
        site.getMappings().add(mapping);
      }
      sites.add(site);
    }
  }

  private PinLocationsSpec pinLocations() {
    PinLocationsSpec locations = here(FACTORY.createPinLocationsSpec());
    locations.setPattern(xml.choice("pattern", PinPattern.VALUES));
    while (xml.nextChild("loc")) {
      PinLocationSpec location = here(FACTORY.createPinLocationSpec());
      location.setSide(xml.choice("side", SideSpec.VALUES));
      location.setOffsetX(xml.integer("xoffset", 0));
      location.setOffsetY(xml.integer("yoffset", 0));
      if (xml.integer("layer_offset", 0) != 0) {
        throw xml.invalid("layer_offset", "0");
      }
      location.setPins(String.join(" ", words(xml.text())));
      locations.getLocations().add(location);
    }
    return locations;
  }
}
