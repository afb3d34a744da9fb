<!--
  Like the FPGA of Lin and He (FPGA 2007): clusters of ten 4-LUTs, with 60 % of the wires four tiles
  long and 40 % eight. They print no delays, so these are round figures. Each includes its wire.
-->
<architecture>
  <models/>
  <tiles>
    <tile name="pad">
      <sub_tile name="pad" capacity="6">
        <equivalent_sites><site pb_type="pad"/></equivalent_sites>
        <input name="i" num_pins="1"/>
        <output name="o" num_pins="1"/>
        <fc in_type="frac" in_val="0.5" out_type="frac" out_val="0.25"/>
        <pinlocations pattern="custom">
          <loc side="left">pad.i pad.o</loc>
          <loc side="top">pad.i pad.o</loc>
          <loc side="right">pad.i pad.o</loc>
          <loc side="bottom">pad.i pad.o</loc>
        </pinlocations>
      </sub_tile>
    </tile>
    <tile name="clb">
      <sub_tile name="clb">
        <equivalent_sites><site pb_type="clb"/></equivalent_sites>
        <input name="in" num_pins="22" equivalent="full"/>
        <output name="out" num_pins="10" equivalent="instance"/>
        <clock name="clk" num_pins="1"/>
        <fc in_type="frac" in_val="0.25" out_type="frac" out_val="0.15"/>
        <pinlocations pattern="spread"/>
      </sub_tile>
    </tile>
  </tiles>
  <layout>
    <auto_layout>
      <fill type="clb" priority="1"/>
      <perimeter type="pad" priority="2"/>
      <corners type="EMPTY" priority="3"/>
    </auto_layout>
  </layout>
  <device>
    <sizing R_minW_nmos="5000" R_minW_pmos="10000"/>
    <area grid_logic_tile_area="0"/>
    <chan_width_distr>
      <x distr="uniform" peak="1"/>
      <y distr="uniform" peak="1"/>
    </chan_width_distr>
    <switch_block type="wilton" fs="3"/>
    <connection_block input_switch_name="tap"/>
  </device>
  <switchlist>
    <switch name="drive4" type="mux" R="0" Cin="0" Cout="0" Tdel="350e-12" mux_trans_size="1" buf_size="4"/>
    <switch name="drive8" type="mux" R="0" Cin="0" Cout="0" Tdel="500e-12" mux_trans_size="1" buf_size="4"/>
    <switch name="tap" type="mux" R="0" Cin="0" Cout="0" Tdel="300e-12" mux_trans_size="1" buf_size="4"/>
  </switchlist>
  <segmentlist>
    <segment name="L4" type="unidir" length="4" freq="0.6" Rmetal="0" Cmetal="0">
      <mux name="drive4"/>
      <sb type="pattern">1 1 1 1 1</sb>
      <cb type="pattern">1 1 1 1</cb>
    </segment>
    <segment name="L8" type="unidir" length="8" freq="0.4" Rmetal="0" Cmetal="0">
      <mux name="drive8"/>
      <sb type="pattern">1 1 1 1 1 1 1 1 1</sb>
      <cb type="pattern">1 1 1 1 1 1 1 1</cb>
    </segment>
  </segmentlist>
  <complexblocklist>
    <pb_type name="pad">
      <input name="i" num_pins="1"/>
      <output name="o" num_pins="1"/>
      <mode name="reading">
        <pb_type name="source" blif_model=".input" num_pb="1"><output name="inpad" num_pins="1"/></pb_type>
        <interconnect><direct name="read" input="source.inpad" output="pad.o"/></interconnect>
      </mode>
      <mode name="writing">
        <pb_type name="sink" blif_model=".output" num_pb="1"><input name="outpad" num_pins="1"/></pb_type>
        <interconnect><direct name="write" input="pad.i" output="sink.outpad"/></interconnect>
      </mode>
    </pb_type>
    <pb_type name="clb">
      <input name="in" num_pins="22" equivalent="full"/>
      <output name="out" num_pins="10" equivalent="instance"/>
      <clock name="clk" num_pins="1"/>
      <pb_type name="element" num_pb="10">
        <input name="in" num_pins="4"/>
        <output name="out" num_pins="1"/>
        <clock name="clk" num_pins="1"/>
        <pb_type name="table" blif_model=".names" class="lut" num_pb="1">
          <input name="in" num_pins="4" port_class="lut_in"/>
          <output name="out" num_pins="1" port_class="lut_out"/>
          <delay_constant max="450e-12" in_port="table.in" out_port="table.out"/>
        </pb_type>
        <pb_type name="flop" blif_model=".latch" class="flipflop" num_pb="1">
          <input name="D" num_pins="1" port_class="D"/>
          <output name="Q" num_pins="1" port_class="Q"/>
          <clock name="clk" num_pins="1" port_class="clock"/>
          <T_setup value="200e-12" port="flop.D" clock="clk"/>
          <T_clock_to_Q max="250e-12" port="flop.Q" clock="clk"/>
        </pb_type>
        <interconnect>
          <direct name="feed" input="element.in" output="table.in"/>
          <direct name="keep" input="table.out" output="flop.D">
            <pack_pattern name="pair" in_port="table.out" out_port="flop.D"/>
          </direct>
          <direct name="tick" input="element.clk" output="flop.clk"/>
          <mux name="pick" input="table.out flop.Q" output="element.out"/>
        </interconnect>
      </pb_type>
      <interconnect>
        <complete name="crossbar" input="clb.in element.out" output="element.in">
          <delay_constant max="250e-12" in_port="clb.in element.out" out_port="element.in"/>
        </complete>
        <complete name="clocks" input="clb.clk" output="element.clk"/>
        <direct name="outputs" input="element.out" output="clb.out"/>
      </interconnect>
    </pb_type>
  </complexblocklist>
</architecture>
