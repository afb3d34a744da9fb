/** What several of the published placers have in common. */
package org.kilneda.place.classic.internal;
