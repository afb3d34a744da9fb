/** The routing-resource graph: every pin and wire of a device, and the switches between them. */
package org.kilneda.core.graph;
