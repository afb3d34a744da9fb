/** The files of hMETIS: hypergraphs, fixed vertices and partitions. */
package org.kilneda.formats.hmetis;
