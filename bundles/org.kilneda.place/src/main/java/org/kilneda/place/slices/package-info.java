/** Placement of the cells of a Bookshelf design. */
package org.kilneda.place.slices;
