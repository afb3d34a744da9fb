/** JMH benchmarks of the engine's inner loops, on the systolic array in {@code examples/}. */
package org.kilneda.benchmarks.kernels;
