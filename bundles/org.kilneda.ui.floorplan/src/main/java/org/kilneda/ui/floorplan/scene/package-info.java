/**
 * What the floorplan shows, and how it is painted.
 *
 * <p>Positions are in tiles, with y upwards: tile (x, y) covers the unit square whose lower left
 * corner is (x, y), and its channels lie on that square's upper and right edges. Blocks and wires
 * are never figures. They are painted from arrays into a {@link
 * org.kilneda.ui.floorplan.scene.Raster}, so a repaint costs what is in view and one call to the
 * window system.
 */
package org.kilneda.ui.floorplan.scene;
