/**
 * FieldPlacer: a graph layout that knows nothing of the device, and its embedding in the device.
 */
package org.kilneda.place.classic.force;
