/** Users' tables, as tools write them and as spreadsheets save them. */
package org.kilneda.formats.table.internal;
