/** Runs saved launch configurations with no display. */
package org.kilneda.launch.batch;
