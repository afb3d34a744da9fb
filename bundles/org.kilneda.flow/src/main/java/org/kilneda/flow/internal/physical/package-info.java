/** The choice of the device, and packing that knows the placement and its directives. */
package org.kilneda.flow.internal.physical;
