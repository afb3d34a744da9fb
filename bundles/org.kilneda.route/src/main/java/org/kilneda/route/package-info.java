/** Routing by negotiated congestion, and the search for a channel width. */
package org.kilneda.route;
