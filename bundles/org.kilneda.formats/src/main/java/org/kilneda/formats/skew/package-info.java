/** The file {@code NAME.skew}, which holds the delays of a programmable clock network. */
package org.kilneda.formats.skew;
