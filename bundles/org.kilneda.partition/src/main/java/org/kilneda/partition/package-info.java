/** A multilevel hypergraph partitioner. It knows nothing of FPGAs. */
package org.kilneda.partition;
