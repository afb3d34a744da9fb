/** The GEF editor of floorplans and placement directives. */
package org.kilneda.ui.floorplan;
