/** What the hard blocks of an architecture do, as far as their ports tell. */
package org.kilneda.flow.internal.blocks;
