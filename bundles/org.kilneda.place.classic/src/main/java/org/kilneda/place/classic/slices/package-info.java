/**
 * UFRGSPlace on Bookshelf designs: packers that know no positions, a merger, and the placement of
 * their slices.
 */
package org.kilneda.place.classic.slices;
