/** The library of macro layouts. */
package org.kilneda.formats.macro;
