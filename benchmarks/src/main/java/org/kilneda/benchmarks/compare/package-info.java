/** Runs a suite of circuits through Kiln and through VPR, as whole processes, and compares them. */
package org.kilneda.benchmarks.compare;
