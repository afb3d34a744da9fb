/** The schematic of a timing path or of a cell's cone. */
package org.kilneda.ui.schematic.logic;
