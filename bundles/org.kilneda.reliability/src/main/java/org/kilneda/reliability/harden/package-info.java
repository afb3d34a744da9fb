/** Makes a netlist more reliable without changing what it computes. */
package org.kilneda.reliability.harden;
