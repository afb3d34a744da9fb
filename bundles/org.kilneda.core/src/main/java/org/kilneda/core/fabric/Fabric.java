package org.kilneda.core.fabric;

import java.util.List;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.SourceFile;

/**
 * An FPGA architecture as the engine uses it: block types, tiles, wires and switches, independent
 * of the size of the device.
 *
 * @param blockTypes what the packer can fill, in the file's order
 * @param tileTypes {@link TileType#isEmpty() the empty tile} first, then the file's order
 * @param switches in the file's order
 * @param inputSwitch the position in {@code switches} of the switch from a wire to an input pin
 * @param switchBoxFlexibility Fs: how many wires each wire can drive in a switch box
 */
public record Fabric(
    SourceFile source,
    CellLibrary library,
    List<BlockType> blockTypes,
    List<TileType> tileTypes,
    List<Layout> layouts,
    List<SwitchType> switches,
    int inputSwitch,
    List<SegmentType> segments,
    SwitchBox switchBox,
    int switchBoxFlexibility,
    List<DirectLink> directs,
    Irregularity irregularity,
    Topology topology,
    Clocking clocking) {

  /** Makes a fabric of plain topology with ideal clocks. */
  public Fabric(
      SourceFile source,
      CellLibrary library,
      List<BlockType> blockTypes,
      List<TileType> tileTypes,
      List<Layout> layouts,
      List<SwitchType> switches,
      int inputSwitch,
      List<SegmentType> segments,
      SwitchBox switchBox,
      int switchBoxFlexibility,
      List<DirectLink> directs,
      Irregularity irregularity) {
    this(
        source,
        library,
        blockTypes,
        tileTypes,
        layouts,
        switches,
        inputSwitch,
        segments,
        switchBox,
        switchBoxFlexibility,
        directs,
        irregularity,
        Topology.PLAIN,
        Clocking.IDEAL);
  }

  /** Makes a regular fabric. */
  public Fabric(
      SourceFile source,
      CellLibrary library,
      List<BlockType> blockTypes,
      List<TileType> tileTypes,
      List<Layout> layouts,
      List<SwitchType> switches,
      int inputSwitch,
      List<SegmentType> segments,
      SwitchBox switchBox,
      int switchBoxFlexibility,
      List<DirectLink> directs) {
    this(
        source,
        library,
        blockTypes,
        tileTypes,
        layouts,
        switches,
        inputSwitch,
        segments,
        switchBox,
        switchBoxFlexibility,
        directs,
        Irregularity.NONE);
  }

  /**
   * Returns this fabric with another irregularity.
   *
   * @throws InputException if one names what the fabric lacks
   */
  public Fabric with(Irregularity departures) {
    if (topology.tiling().isPresent() && !departures.isNone()) {
      throw new InputException(
          "edits.tileable",
          source.at(0),
          "a tileable fabric is the same at every tile, so it can have no edits",
          "Remove the edits, or write tileable=\"false\" in <layout>.");
    }
    departures.edits().forEach(edit -> edit.requireSuits(this));
    return new Fabric(
        source,
        library,
        blockTypes,
        tileTypes,
        layouts,
        switches,
        inputSwitch,
        segments,
        switchBox,
        switchBoxFlexibility,
        directs,
        departures,
        topology,
        clocking);
  }

  /** The permutations of tracks that a switch box can make. */
  public enum SwitchBox {
    SUBSET,
    WILTON,
    UNIVERSAL
  }

  /** Returns whether there is a block type with an index, and it can hold a pad. */
  public boolean isPadType(int index) {
    return index < blockTypes.size() && blockTypes.get(index).holdsPads();
  }

  /** Returns whether each wire has a single driver at one end. Fabrics do not mix the two kinds. */
  public boolean isUnidirectional() {
    return segments.get(0).unidirectional();
  }

  /** Returns the number that every channel width is a multiple of. */
  public int channelWidthStep() {
    return isUnidirectional() ? 2 : 1;
  }
}
