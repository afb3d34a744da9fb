/** Process variation: its sources, their correlation across a device, and maps of speed. */
package org.kilneda.core.variation;
