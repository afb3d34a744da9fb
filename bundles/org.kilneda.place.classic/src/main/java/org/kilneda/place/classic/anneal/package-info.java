/** Anneals: the textbook's from other starts, and those with schedules of their own. */
package org.kilneda.place.classic.anneal;
