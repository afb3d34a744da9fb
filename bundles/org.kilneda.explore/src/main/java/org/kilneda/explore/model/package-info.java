/**
 * The analytical models of Das, "Analytical Models for Accelerating FPGA Architecture Development"
 * (University of British Columbia, 2012), which predict a flow's results without running it.
 */
package org.kilneda.explore.model;
