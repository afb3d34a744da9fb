/** Tests of the floorplan editor, which use its palette, its canvas and its menus. */
package org.kilneda.workbench.tests.floorplan;
