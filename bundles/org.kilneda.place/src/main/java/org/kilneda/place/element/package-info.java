/** Annealing of single logic elements between the clusters of a placement. */
package org.kilneda.place.element;
