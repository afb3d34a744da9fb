package org.kilneda.core.fabric;

/**
 * Dedicated wires between the pins of neighbouring tiles, such as a carry chain's.
 *
 * @param fromTile position in {@link Fabric#tileTypes()}
 * @param fromPins pins of the first slot of the sub-tile that has the port, as tile pins
 * @param toPins likewise; {@code fromPins[i]} drives {@code toPins[i]}
 * @param switchType position in {@link Fabric#switches()}, or -1 for a link without delay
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
    int switchType) {}
