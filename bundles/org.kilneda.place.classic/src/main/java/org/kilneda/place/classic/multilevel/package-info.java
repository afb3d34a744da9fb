/** Placement of clusters, which are then undone level by level. */
package org.kilneda.place.classic.multilevel;
