/** Placement directives as flat data, and the checks that they can be obeyed. */
package org.kilneda.core.floorplan;
