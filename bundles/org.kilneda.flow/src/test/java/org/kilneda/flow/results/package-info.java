/** Tests of the result files and legality checks that need a packed, placed and routed design. */
package org.kilneda.flow.results;
