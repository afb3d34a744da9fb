/**
 * The fabric editor: an architecture's blocks, pins, channels and switch boxes, to click and
 * change.
 */
package org.kilneda.ui.floorplan.fabric;
