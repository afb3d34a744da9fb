/** One table of all file formats, and the programs that fuzz and time their readers. */
package org.kilneda.readers;
