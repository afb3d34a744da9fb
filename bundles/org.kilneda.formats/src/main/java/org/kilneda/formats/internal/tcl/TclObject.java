package org.kilneda.formats.internal.tcl;

/** Something of the application's that a value can refer to, such as a port. */
public interface TclObject {
  /** Returns what a script sees when it uses the object as a string. */
  String name();
}
