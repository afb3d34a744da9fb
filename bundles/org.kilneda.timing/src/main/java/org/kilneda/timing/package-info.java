/** The timing graph, the delays on it, and its analysis. Times are in nanoseconds. */
package org.kilneda.timing;
