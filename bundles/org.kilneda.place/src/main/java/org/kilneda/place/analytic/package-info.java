/** Analytic placement, of blocks and of the molecules that are still to be packed. */
package org.kilneda.place.analytic;
