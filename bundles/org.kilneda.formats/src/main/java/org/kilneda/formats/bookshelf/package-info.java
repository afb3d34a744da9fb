/** The Bookshelf files of the ISPD 2016 contest. */
package org.kilneda.formats.bookshelf;
