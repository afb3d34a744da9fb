<!-- A small architecture that uses most of the format. VPR 9 accepts it. -->
<architecture>
  <models>
    <model name="ram" never_prune="true">
      <input_ports>
        <port name="addr" clock="clk"/>
        <port name="wdata" clock="clk"/>
        <port name="clk" is_clock="1"/>
      </input_ports>
      <output_ports>
        <port name="rdata" clock="clk"/>
      </output_ports>
    </model>
    <model name="twist">
      <input_ports>
        <port name="a" combinational_sink_ports="y"/>
      </input_ports>
      <output_ports>
        <port name="y"/>
      </output_ports>
    </model>
  </models>
  <tiles>
    <tile name="rim" area="10">
      <sub_tile name="pads" capacity="2">
        <equivalent_sites>
          <site pb_type="pad"/>
        </equivalent_sites>
        <output name="o" num_pins="1"/>
        <input name="i" num_pins="1"/>
        <pinlocations pattern="custom">
          <loc side="top">pads.i pads.o</loc>
          <loc side="right">pads.i pads.o</loc>
          <loc side="bottom">pads.i pads.o</loc>
          <loc side="left">pads.i pads.o</loc>
        </pinlocations>
      </sub_tile>
    </tile>
    <tile name="soft">
      <sub_tile name="soft">
        <equivalent_sites>
          <site pb_type="logic" pin_mapping="direct"/>
        </equivalent_sites>
        <clock name="ck" num_pins="1"/>
        <input name="in" num_pins="3" equivalent="full"/>
        <output name="out" num_pins="1"/>
        <fc in_type="frac" in_val="0.75" out_type="abs" out_val="4">
          <fc_override segment_name="far" fc_type="frac" fc_val="0.25"/>
          <fc_override port_name="ck" fc_type="abs" fc_val="0"/>
        </fc>
      </sub_tile>
    </tile>
    <tile name="hard" width="2" height="2">
      <sub_tile name="storage">
        <equivalent_sites>
          <site pb_type="store"/>
          <site pb_type="dsp" pin_mapping="custom">
            <direct from="storage.d" to="dsp.x"/>
            <direct from="storage.q" to="dsp.z"/>
          </site>
        </equivalent_sites>
        <input name="a" num_pins="3"/>
        <input name="d" num_pins="2"/>
        <output name="q" num_pins="2"/>
        <clock name="c" num_pins="1"/>
        <pinlocations pattern="perimeter"/>
      </sub_tile>
      <sub_tile name="arithmetic" capacity="2">
        <equivalent_sites>
          <site pb_type="dsp"/>
        </equivalent_sites>
        <input name="x" num_pins="2"/>
        <output name="z" num_pins="2"/>
        <pinlocations pattern="perimeter"/>
      </sub_tile>
      <switchblock_locations pattern="external_full_internal_straight"/>
    </tile>
  </tiles>
  <layout>
    <auto_layout aspect_ratio="1.25">
      <fill type="soft" priority="1"/>
      <col type="hard" startx="3" repeatx="5" starty="1" priority="2"/>
      <single type="EMPTY" x="W/2" y="H/2" priority="3">
        <metadata><meta name="use">clock &amp; reset</meta></metadata>
      </single>
      <perimeter type="rim" priority="8"/>
      <corners type="EMPTY" priority="9"/>
    </auto_layout>
    <fixed_layout name="large" width="12" height="10">
      <perimeter type="rim" priority="8"/>
      <region type="soft" startx="1" endx="2" repeatx="3" incry="2" priority="1"/>
      <row type="hard" starty="2" repeaty="max(h, 4)" startx="1" incrx="w+1" priority="2"/>
    </fixed_layout>
    <fixed_layout name="small" width="5" height="4">
      <perimeter type="rim" priority="8"/>
      <fill type="soft" priority="1"/>
    </fixed_layout>
  </layout>
  <device>
    <sizing R_minW_nmos="5000" R_minW_pmos="10000"/>
    <area grid_logic_tile_area="100"/>
    <chan_width_distr>
      <x distr="uniform" peak="1.0"/>
      <y distr="uniform" peak="1"/>
    </chan_width_distr>
    <switch_block type="universal" fs="3"/>
    <connection_block input_switch_name="tap"/>
    <default_fc in_type="frac" in_val="1" out_type="frac" out_val="0.5"/>
  </device>
  <switchlist>
    <switch name="driver" type="mux" R="100" Cin="1e-15" Cout="2e-15" Cinternal="3e-15" Tdel="50e-12" buf_size="8"/>
    <switch name="strap" type="short" R="0" Tdel="0"/>
    <switch name="tap" type="mux" R="0" Cin="0" Cout="0" Tdel="70e-12" power_buf_size="2"/>
  </switchlist>
  <segmentlist>
    <segment type="unidir" length="1" freq="3" Rmetal="10" Cmetal="1e-14">
      <mux name="driver"/>
    </segment>
    <segment name="far" type="unidir" length="2" freq="1" Rmetal="5" Cmetal="2e-14">
      <mux name="driver"/>
      <sb type="pattern">1 0 1</sb>
      <cb type="pattern">T F</cb>
    </segment>
  </segmentlist>
  <directlist>
    <direct name="cascade" from_pin="hard.z" to_pin="hard.x[1:0]" x_offset="0" y_offset="2" z_offset="0" switch_name="tap"/>
  </directlist>
  <complexblocklist>
    <pb_type name="pad">
      <input name="i" num_pins="1"/>
      <output name="o" num_pins="1"/>
      <mode name="reading">
        <pb_type name="source" blif_model=".input" num_pb="1">
          <output name="inpad" num_pins="1"/>
        </pb_type>
        <interconnect>
          <direct name="read" input="source.inpad" output="pad.o"/>
        </interconnect>
      </mode>
      <mode name="writing">
        <pb_type name="sink" blif_model=".output" num_pb="1">
          <input name="outpad" num_pins="1"/>
        </pb_type>
        <interconnect>
          <direct name="write" input="pad.i" output="sink.outpad"/>
        </interconnect>
      </mode>
      <mode name="loopback" disable_packing="true">
        <interconnect>
          <direct name="loop" input="pad.i" output="pad.o"/>
        </interconnect>
      </mode>
      <power method="ignore"/>
    </pb_type>
    <pb_type name="logic">
      <input name="in" num_pins="3" equivalent="full"/>
      <output name="out" num_pins="1"/>
      <clock name="ck" num_pins="1"/>
      <pb_type name="table" blif_model=".names" class="lut" num_pb="1">
        <input name="in" num_pins="3" port_class="lut_in"/>
        <output name="out" num_pins="1" port_class="lut_out"/>
        <delay_matrix type="max" in_port="table.in" out_port="table.out">
          100e-12
          200e-12
          300e-12
        </delay_matrix>
      </pb_type>
      <pb_type name="flop" blif_model=".latch" class="flipflop" num_pb="1">
        <input name="D" num_pins="1" port_class="D"/>
        <output name="Q" num_pins="1" port_class="Q"/>
        <clock name="clk" num_pins="1" port_class="clock"/>
        <T_setup value="40e-12" port="flop.D" clock="clk"/>
        <T_clock_to_Q max="90e-12" min="60e-12" port="flop.Q" clock="clk"/>
      </pb_type>
      <interconnect>
        <complete name="cross" input="logic.in" output="table.in"/>
        <direct name="keep" input="table.out" output="flop.D">
          <pack_pattern name="pair" in_port="table.out" out_port="flop.D"/>
        </direct>
        <direct name="tick" input="logic.ck" output="flop.clk"/>
        <mux name="pick" input="table.out flop.Q" output="logic.out">
          <delay_constant max="25e-12" min="20e-12" in_port="flop.Q" out_port="logic.out"/>
        </mux>
      </interconnect>
    </pb_type>
    <pb_type name="store">
      <input name="a" num_pins="3"/>
      <input name="d" num_pins="2"/>
      <output name="q" num_pins="2"/>
      <clock name="c" num_pins="1"/>
      <pb_type name="array" blif_model=".subckt ram" class="memory" num_pb="1">
        <input name="addr" num_pins="3" port_class="address"/>
        <input name="wdata" num_pins="2" port_class="data_in"/>
        <output name="rdata" num_pins="2" port_class="data_out"/>
        <clock name="clk" num_pins="1" port_class="clock"/>
        <T_setup value="150e-12" port="array.addr" clock="clk"/>
        <T_setup value="120e-12" port="array.wdata" clock="clk"/>
        <T_hold value="10e-12" port="array.wdata" clock="clk"/>
        <T_clock_to_Q max="800e-12" port="array.rdata" clock="clk"/>
      </pb_type>
      <interconnect>
        <direct name="address" input="store.a" output="array.addr"/>
        <direct name="data" input="store.d" output="array.wdata"/>
        <direct name="result" input="array.rdata" output="store.q"/>
        <direct name="edge" input="store.c" output="array.clk"/>
      </interconnect>
    </pb_type>
    <pb_type name="dsp">
      <input name="x" num_pins="2"/>
      <output name="z" num_pins="2"/>
      <pb_type name="unit" blif_model=".subckt twist" num_pb="1">
        <input name="a" num_pins="2"/>
        <output name="y" num_pins="2"/>
        <delay_matrix type="max" in_port="unit.a" out_port="unit.y">
          1e-10 2e-10
          3e-10 4e-10
        </delay_matrix>
      </pb_type>
      <interconnect>
        <direct name="reversed" input="dsp.x[0:1]" output="unit.a"/>
        <direct name="joined" input="{unit.y[1] unit.y[0]}" output="dsp.z"/>
      </interconnect>
    </pb_type>
  </complexblocklist>
  <power>
    <local_interconnect C_wire="1e-10"/>
  </power>
  <clocks>
    <clock buffer_size="auto" C_wire="1e-10"/>
  </clocks>
</architecture>
