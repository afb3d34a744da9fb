package org.kilneda.core.floorplan;

import java.util.function.BiPredicate;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;

/**
 * A directive that confines atoms to some primitives: those of certain types of block, or those at
 * a position inside a block.
 *
 * @param atoms in ascending order; never written to
 * @param allows whether a primitive of a type of block is among them
 */
public record Seating(Origin origin, int[] atoms, BiPredicate<BlockType, PbNode> allows) {}
