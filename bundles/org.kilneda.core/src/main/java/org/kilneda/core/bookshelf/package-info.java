/**
 * Designs of the ISPD 2016 contest: cells in the slots of slices, with no routing and no timing.
 */
package org.kilneda.core.bookshelf;
