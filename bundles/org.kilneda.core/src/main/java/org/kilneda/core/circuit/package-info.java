/** The flattened, cleaned netlist of primitives. */
package org.kilneda.core.circuit;
