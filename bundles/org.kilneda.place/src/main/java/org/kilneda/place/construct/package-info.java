/** Ways to make a first placement. */
package org.kilneda.place.construct;
