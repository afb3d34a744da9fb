/** Shows a diagram in a view, with GEF: its edit parts and figures, zooming and selection. */
package org.kilneda.ui.schematic.canvas;
