/** Island-style architectures that are made from a few parameters, and the area of any fabric. */
package org.kilneda.explore.fabric;
