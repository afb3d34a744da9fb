/** Weighted hypergraphs, which know nothing of FPGAs. */
package org.kilneda.core.hypergraph;
