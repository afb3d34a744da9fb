/**
 * Checks an architecture model and unrolls it into a {@link org.kilneda.core.fabric.Fabric}. Ports,
 * pins, classes and generated names come out as in VPR 9, because packings and routing graphs are
 * exchanged with it.
 */
package org.kilneda.core.lowering.architecture;
