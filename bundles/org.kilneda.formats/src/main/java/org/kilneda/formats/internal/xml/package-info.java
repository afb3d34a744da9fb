/** Streaming XML input with located errors, and indented XML output. */
package org.kilneda.formats.internal.xml;
