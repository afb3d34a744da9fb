/** Moves registers across logic for the shortest period, and lets placement aim at that period. */
package org.kilneda.timing.retiming;
