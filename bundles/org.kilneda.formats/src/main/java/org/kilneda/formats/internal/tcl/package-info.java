/**
 * An interpreter for the part of Tcl that constraint files use. It knows nothing of circuits. A
 * script can read other scripts and the environment, but cannot write or start a process.
 */
package org.kilneda.formats.internal.tcl;
