/** Placement: what a placer is given, what it returns, and how placers are found. */
package org.kilneda.place;
