/**
 * Local searches, tabu searches, threshold acceptance and a genetic algorithm. All minimise
 * wirelength alone.
 */
package org.kilneda.place.classic.search;
