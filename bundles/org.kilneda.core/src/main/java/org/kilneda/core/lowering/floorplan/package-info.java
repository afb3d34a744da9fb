/** Turns floorplan models into flat directives on the atoms of a circuit. */
package org.kilneda.core.lowering.floorplan;
