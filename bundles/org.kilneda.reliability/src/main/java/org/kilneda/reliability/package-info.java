/**
 * How often a netlist is right if each gate may flip its output, after Sivaswamy, "Architecture and
 * CAD Techniques for Optimizing FPGAs and Reliability of Integrated Circuits" (University of
 * Minnesota, 2009). Only logic masks a fault.
 */
package org.kilneda.reliability;
