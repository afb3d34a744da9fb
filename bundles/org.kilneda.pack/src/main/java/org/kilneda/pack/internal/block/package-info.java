/**
 * What can go into one block: the packer's model of a block type, its molecules and chains, and the
 * tests of legality, from counting pins to routing inside the cluster. Nothing here depends on the
 * options or on the order in which molecules are offered.
 */
package org.kilneda.pack.internal.block;
