/** The result of placement, what constrains it, and its measure. */
package org.kilneda.core.placement;
