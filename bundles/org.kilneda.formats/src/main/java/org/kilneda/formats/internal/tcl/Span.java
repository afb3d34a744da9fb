package org.kilneda.formats.internal.tcl;

/** The part of a list or a string between two of Tcl's indices, with an end that is exclusive. */
record Span(int start, int end) {
  static Span of(TclValue first, TclValue last, int length) {
    int start = Math.max(0, Numbers.index(first, length));
    return new Span(start, Math.max(start, Math.min(length, Numbers.index(last, length) + 1)));
  }
}
