// Removes a buffer that puts a constant Z on a bidirectional port. Yosys would take it for the
// port's driver, and give Z to all that read the port.
(* techmap_celltype = "$_BUF_" *)
module release_port (A, Y);
  parameter _TECHMAP_CONSTMSK_A_ = 1'b0, _TECHMAP_CONSTVAL_A_ = 1'b0;
  input A;
  output Y;

  wire _TECHMAP_FAIL_ = !_TECHMAP_CONSTMSK_A_ || _TECHMAP_CONSTVAL_A_ !== 1'bz;
endmodule
