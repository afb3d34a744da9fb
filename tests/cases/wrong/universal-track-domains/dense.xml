<architecture>
  <models></models>
  <tiles>
    <tile name="pad"><sub_tile name="pad" capacity="2">
      <equivalent_sites><site pb_type="pad"/></equivalent_sites>
      <input name="o" num_pins="1"/><output name="i" num_pins="1"/>
      <pinlocations pattern="custom">
        <loc side="top">pad.o pad.i</loc><loc side="bottom">pad.o pad.i</loc>
        <loc side="left">pad.o pad.i</loc><loc side="right">pad.o pad.i</loc>
      </pinlocations>
    </sub_tile></tile>
    <tile name="cell"><sub_tile name="cell">
      <equivalent_sites><site pb_type="cell"/></equivalent_sites>
      <input name="x" num_pins="2"/><output name="z" num_pins="1"/>
    </sub_tile></tile>
  </tiles>
  <layout><auto_layout><fill type="cell" priority="1"/><perimeter type="pad" priority="5"/><corners type="EMPTY" priority="9"/></auto_layout></layout>
  <device>
    <sizing R_minW_nmos="1" R_minW_pmos="1"/><area grid_logic_tile_area="0"/>
    <switch_block type="universal" fs="3"/><connection_block input_switch_name="s"/>
    <default_fc in_type="frac" in_val="0.6" out_type="frac" out_val="0.6"/>
  </device>
  <switchlist><switch name="s" type="tristate" R="0" Cin="0" Cout="0" Tdel="1e-10"/></switchlist>
  <segmentlist><segment name="w" type="bidir" length="1" freq="1" Rmetal="0" Cmetal="0">
    <wire_switch name="s"/><opin_switch name="s"/><sb type="pattern">1 1</sb><cb type="pattern">1</cb>
  </segment></segmentlist>
  <complexblocklist>
    <pb_type name="pad">
      <input name="o" num_pins="1"/><output name="i" num_pins="1"/>
      <mode name="in">
        <pb_type name="pi" blif_model=".input"><output name="inpad" num_pins="1"/></pb_type>
        <interconnect><direct name="d" input="pi.inpad" output="pad.i"/></interconnect>
      </mode>
      <mode name="out">
        <pb_type name="po" blif_model=".output"><input name="outpad" num_pins="1"/></pb_type>
        <interconnect><direct name="d" input="pad.o" output="po.outpad"/></interconnect>
      </mode>
    </pb_type>
    <pb_type name="cell">
      <input name="x" num_pins="2"/><output name="z" num_pins="1"/>
      <pb_type name="table" blif_model=".names" class="lut">
        <input name="in" num_pins="2" port_class="lut_in"/><output name="out" num_pins="1" port_class="lut_out"/>
        <delay_constant max="2e-10" in_port="table.in" out_port="table.out"/>
      </pb_type>
      <interconnect>
        <direct name="a" input="cell.x" output="table.in"/>
        <direct name="b" input="table.out" output="cell.z"/>
      </interconnect>
    </pb_type>
  </complexblocklist>
</architecture>
