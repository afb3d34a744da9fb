/** Building blocks that several of the published placers share. */
package org.kilneda.place.classic.internal;
