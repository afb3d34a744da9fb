/** The parts of one multilevel bisection. */
package org.kilneda.partition.internal;
