/** Measures of statistical timing: its accuracy against Monte Carlo, and its speed. */
package org.kilneda.benchmarks.statistics;
