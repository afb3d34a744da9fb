/** Packing: atoms into the blocks that an architecture describes. */
package org.kilneda.pack;
