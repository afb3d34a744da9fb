/** Diagrams of boxes, pins and wires, and their layout. Any thread may make one. */
package org.kilneda.ui.schematic.diagram;
