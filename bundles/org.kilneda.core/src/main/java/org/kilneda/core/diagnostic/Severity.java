package org.kilneda.core.diagnostic;

/** How much a {@link Diagnostic} matters. */
public enum Severity {
  ERROR,
  WARNING,
  INFO
}
