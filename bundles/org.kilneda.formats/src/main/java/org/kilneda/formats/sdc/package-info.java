/** Timing constraints in SDC, with the part of Tcl that they need. */
package org.kilneda.formats.sdc;
