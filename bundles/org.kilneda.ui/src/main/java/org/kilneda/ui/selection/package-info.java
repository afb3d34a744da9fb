/**
 * The parts of a design as they are selected. Every view and the floorplan publish {@link
 * org.kilneda.ui.selection.Element}s and follow those of the others; a drag carries them in a local
 * selection transfer.
 */
package org.kilneda.ui.selection;
