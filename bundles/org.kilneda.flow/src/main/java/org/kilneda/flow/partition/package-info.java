/** Partitioning of hypergraphs and circuits, from files to files. */
package org.kilneda.flow.partition;
