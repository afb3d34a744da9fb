/** The result of packing: clusters, their insides, and the netlist between them. */
package org.kilneda.core.packing;
