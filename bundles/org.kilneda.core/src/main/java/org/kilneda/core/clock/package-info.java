/** The programmable delays of a clock network. */
package org.kilneda.core.clock;
