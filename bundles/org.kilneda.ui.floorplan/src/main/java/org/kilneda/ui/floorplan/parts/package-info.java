/** The directives as GEF's edit parts, and the tools that make and move them. */
package org.kilneda.ui.floorplan.parts;
