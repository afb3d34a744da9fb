/** Packing so that the blocks fit the device, and can obey their placement directives on it. */
package org.kilneda.pack.directed;
