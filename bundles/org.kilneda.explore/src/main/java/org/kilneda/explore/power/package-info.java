/** Switching activity, the power that follows from it, and buffers whose drive can be lowered. */
package org.kilneda.explore.power;
