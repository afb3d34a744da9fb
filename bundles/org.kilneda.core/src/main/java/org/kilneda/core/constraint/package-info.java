/** Timing constraints as flat data, in terms of the pins of a circuit. */
package org.kilneda.core.constraint;
