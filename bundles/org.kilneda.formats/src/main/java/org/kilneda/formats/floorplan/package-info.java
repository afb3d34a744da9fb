/** Placement directives: VPR's constraints XML with Kiln's additions, and its fixed clusters. */
package org.kilneda.formats.floorplan;
