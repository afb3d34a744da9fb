/** The move kernel that all placers share: sites, moves, incremental costs and acceptance. */
package org.kilneda.place.kernel;
