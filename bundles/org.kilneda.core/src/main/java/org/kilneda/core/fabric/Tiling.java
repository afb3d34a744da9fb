package org.kilneda.core.fabric;

/**
 * The variant of a tileable fabric, whose switch and connection boxes are the same at every tile.
 * See Tang, Giacomin, Alacchi and Gaillardon, "A Study on Switch Block Patterns for Tileable FPGA
 * Routing Architectures" (FPT 2019).
 *
 * @param throughChannel whether channels cross large tiles
 * @param shrinkBoundary whether channels beside empty tiles are left out
 * @param perimeterChannels whether channels also run between the tiles of the rim
 * @param outputsToAllSides whether an output drives wires on every side of its switch box
 * @param ending the switches of wires that end in a box
 * @param passing the switches of wires that pass through it
 */
public record Tiling(
    boolean throughChannel,
    boolean shrinkBoundary,
    boolean perimeterChannels,
    boolean outputsToAllSides,
    Turns ending,
    Turns passing) {

  /**
   * How arriving wires meet those that start in a box.
   *
   * @param flexibility Fs
   * @param goesStraight whether they also meet those on the opposite side
   */
  public record Turns(Fabric.SwitchBox pattern, int flexibility, boolean goesStraight) {}
}
