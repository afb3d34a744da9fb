/** The checks that a design's constraints ask for, what they find, and the warnings about that. */
package org.kilneda.timing.signoff;
