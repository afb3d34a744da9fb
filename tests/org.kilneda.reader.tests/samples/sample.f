// The files of a design.
+incdir+.
+define+WIDTH=8+FAST
-D NAME="a b" /* a string */
-y . +libext+.v
-timescale 1ns/1ps
sample.v
