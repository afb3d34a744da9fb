/** The inside of a packed block: its slots, their modes and pins, and the wiring between them. */
package org.kilneda.ui.schematic.block;
