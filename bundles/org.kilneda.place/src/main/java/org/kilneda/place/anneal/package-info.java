/** Placement by simulated annealing. */
package org.kilneda.place.anneal;
