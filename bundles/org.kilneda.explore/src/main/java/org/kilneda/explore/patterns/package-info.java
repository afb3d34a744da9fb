/**
 * Hard-wired routing patterns (HARP), after Sivaswamy, "Architecture and CAD Techniques for
 * Optimizing FPGAs and Reliability of Integrated Circuits" (University of Minnesota, 2009).
 */
package org.kilneda.explore.patterns;
