/**
 * An architecture with every name resolved and every repetition unrolled. Times are in nanoseconds,
 * resistances in ohms and capacitances in farads. Arrays in these records are never written to.
 */
package org.kilneda.core.fabric;
