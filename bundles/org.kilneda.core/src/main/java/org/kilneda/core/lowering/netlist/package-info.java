/** Turns the hierarchical netlist model into a flat, cleaned circuit for one architecture. */
package org.kilneda.core.lowering.netlist;
