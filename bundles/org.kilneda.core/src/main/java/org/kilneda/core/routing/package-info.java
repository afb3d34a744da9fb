/** The result of routing. */
package org.kilneda.core.routing;
