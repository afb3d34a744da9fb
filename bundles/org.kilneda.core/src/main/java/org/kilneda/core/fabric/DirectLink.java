package org.kilneda.core.fabric;

import java.util.Optional;

/**
 * Dedicated wires between the pins of neighbouring tiles, such as a carry chain's, as the
 * architecture declares them. {@link org.kilneda.core.device.DirectWire} says what is built of
 * them.
 *
 * @param fromTile position in {@link Fabric#tileTypes()}
 * @param fromPins pins of the first slot of the sub-tile that has the port, as tile pins
 * @param toPins the inputs, as tile pins too; {@code fromPins[i]} drives {@code toPins[i]}
 * @param dx from the cell of the output pin to any cell of the other tile
 * @param switchType position in {@link Fabric#switches()}, or -1 for a link without delay
 * @param fromSide the side on which an output must come out to have a wire
 * @param toSide the side on which an input must come out to have a wire
 * @param betweenRoots whether the offset counts from root to root instead, as in a tileable fabric
 */
public record DirectLink(
    String name,
    int fromTile,
    int[] fromPins,
    int toTile,
    int[] toPins,
    int dx,
    int dy,
    int slotOffset,
    int switchType,
    Optional<Side> fromSide,
    Optional<Side> toSide,
    boolean betweenRoots) {

  /** Makes a link whose offset counts from the cell of the output pin. */
  public DirectLink(
      String name,
      int fromTile,
      int[] fromPins,
      int toTile,
      int[] toPins,
      int dx,
      int dy,
      int slotOffset,
      int switchType,
      Optional<Side> fromSide,
      Optional<Side> toSide) {
    this(
        name,
        fromTile,
        fromPins,
        toTile,
        toPins,
        dx,
        dy,
        slotOffset,
        switchType,
        fromSide,
        toSide,
        false);
  }

  /** Makes a link between pins on any sides. */
  public DirectLink(
      String name,
      int fromTile,
      int[] fromPins,
      int toTile,
      int[] toPins,
      int dx,
      int dy,
      int slotOffset,
      int switchType) {
    this(
        name,
        fromTile,
        fromPins,
        toTile,
        toPins,
        dx,
        dy,
        slotOffset,
        switchType,
        Optional.empty(),
        Optional.empty());
  }
}
