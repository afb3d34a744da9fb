/** What the readers and writers of all formats share. */
package org.kilneda.formats.internal;
