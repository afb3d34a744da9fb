/**
 * An interpreter for the part of Tcl that constraint files use. It knows nothing of circuits. A
 * script can read other scripts, but cannot write, start a process or see the environment.
 */
package org.kilneda.formats.internal.tcl;
