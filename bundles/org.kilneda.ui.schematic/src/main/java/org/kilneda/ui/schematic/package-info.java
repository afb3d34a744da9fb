/** Schematics of logic, and the inside of a block. */
package org.kilneda.ui.schematic;
