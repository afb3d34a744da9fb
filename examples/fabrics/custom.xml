<!--
  A fabric of one LUT and one flip-flop a block, with custom switch blocks, other wires and fewer tracks
  in rows than in columns, and a clock network of one spine and a rib for each row. The delays describe
  no real device.
-->
<architecture>
  <models/>

  <tiles>
    <tile name="io">
      <sub_tile name="io" capacity="2">
        <equivalent_sites>
          <site pb_type="io"/>
        </equivalent_sites>
        <input name="to_pad" num_pins="1"/>
        <output name="from_pad" num_pins="1"/>
        <!-- One tile type serves all four edges, so its pins face every way. -->
        <pinlocations pattern="custom">
          <loc side="top">io.to_pad io.from_pad</loc>
          <loc side="right">io.to_pad io.from_pad</loc>
          <loc side="bottom">io.to_pad io.from_pad</loc>
          <loc side="left">io.to_pad io.from_pad</loc>
        </pinlocations>
      </sub_tile>
    </tile>
    <tile name="clb">
      <sub_tile name="clb">
        <equivalent_sites>
          <site pb_type="clb"/>
        </equivalent_sites>
        <input name="in" num_pins="4" equivalent="full"/>
        <output name="out" num_pins="1"/>
        <clock name="clk" num_pins="1"/>
        <pinlocations pattern="custom">
          <loc side="top">clb.in[0] clb.clk</loc>
          <loc side="right">clb.in[1] clb.out</loc>
          <loc side="bottom">clb.in[2] clb.out</loc>
          <loc side="left">clb.in[3]</loc>
        </pinlocations>
      </sub_tile>
    </tile>
  </tiles>

  <layout>
    <auto_layout aspect_ratio="1">
      <fill type="clb" priority="1"/>
      <perimeter type="io" priority="2"/>
      <corners type="EMPTY" priority="3"/>
    </auto_layout>
  </layout>

  <device>
    <switch_block type="custom"/>
    <connection_block input_switch_name="input_mux"/>
    <default_fc in_type="frac" in_val="0.5" out_type="frac" out_val="0.5"/>
    <!-- VPR demands these two for its area estimate. -->
    <sizing R_minW_nmos="4000" R_minW_pmos="9000"/>
    <area grid_logic_tile_area="0"/>
    <chan_width_distr>
      <x distr="uniform" peak="0.8"/>
      <y distr="uniform" peak="1"/>
    </chan_width_distr>
  </device>

  <switchlist>
    <switch name="wire_mux" type="mux" R="400" Cin="1e-15" Cout="4e-15" Tdel="80e-12"/>
    <switch name="clock_buffer" type="mux" R="100" Cin="2e-15" Cout="4e-15" Tdel="50e-12"/>
    <switch name="input_mux" type="mux" R="0" Cin="1e-15" Cout="0" Tdel="100e-12"/>
  </switchlist>

  <segmentlist>
    <segment name="short" type="unidir" length="1" freq="1" Rmetal="20" Cmetal="10e-15">
      <mux name="wire_mux"/>
      <sb type="pattern">1 1</sb>
      <cb type="pattern">1</cb>
    </segment>
    <segment name="across" axis="x" type="unidir" length="4" freq="1" Rmetal="20" Cmetal="10e-15">
      <mux name="wire_mux"/>
      <sb type="pattern">1 1 1 1 1</sb>
      <cb type="pattern">1 1 1 1</cb>
    </segment>
    <segment name="upward" axis="y" type="unidir" length="2" freq="1" Rmetal="20" Cmetal="10e-15">
      <mux name="wire_mux"/>
      <sb type="pattern">1 1 1</sb>
      <cb type="pattern">1 1</cb>
    </segment>
  </segmentlist>

  <switchblocklist>
    <switchblock name="rotating" type="unidir">
      <switchblock_location type="EVERYWHERE"/>
      <switchfuncs>
        <func type="lr" formula="t"/>
        <func type="rl" formula="t"/>
        <func type="bt" formula="t"/>
        <func type="tb" formula="t"/>
        <func type="lt" formula="W-t"/>
        <func type="tl" formula="W-t"/>
        <func type="lb" formula="t-1"/>
        <func type="bl" formula="t+1"/>
        <func type="rt" formula="t-1"/>
        <func type="tr" formula="t+1"/>
        <func type="rb" formula="W-t-2"/>
        <func type="br" formula="W-t-2"/>
      </switchfuncs>
      <wireconn num_conns="max(from,to)" from_type="short,across,upward" from_switchpoint="0" to_type="short,across,upward" to_switchpoint="0"/>
      <wireconn num_conns="from" from_type="across" from_switchpoint="2" to_type="short" to_switchpoint="0"/>
    </switchblock>
  </switchblocklist>

  <clocknetworks>
    <metal_layers>
      <metal_layer name="top" Rmetal="5" Cmetal="10e-15"/>
    </metal_layers>
    <clock_network name="trunk" num_inst="2">
      <spine metal_layer="top" x="W/2" starty="0" endy="H">
        <switch_point type="drive" name="root" yoffset="H/2" switch_name="clock_buffer"/>
        <switch_point type="tap" name="rows" yoffset="0" yincr="1"/>
      </spine>
    </clock_network>
    <clock_network name="branch" num_inst="2">
      <rib metal_layer="top" y="0" startx="0" endx="W" repeaty="1">
        <switch_point type="drive" name="middle" xoffset="W/2" switch_name="clock_buffer"/>
        <switch_point type="tap" name="tiles" xoffset="0" xincr="1"/>
      </rib>
    </clock_network>
    <clock_routing>
      <tap from="ROUTING" to="trunk.root" locationx="W/2" locationy="H/2" switch="wire_mux" fc_val="1"/>
      <tap from="trunk.rows" to="branch.middle" switch="clock_buffer" fc_val="0.5"/>
      <tap from="branch.tiles" to="CLOCK" switch="input_mux" fc_val="1"/>
    </clock_routing>
  </clocknetworks>

  <complexblocklist>
    <pb_type name="io">
      <input name="to_pad" num_pins="1"/>
      <output name="from_pad" num_pins="1"/>
      <mode name="input">
        <pb_type name="receiver" blif_model=".input" num_pb="1">
          <output name="inpad" num_pins="1"/>
        </pb_type>
        <interconnect>
          <direct name="receive" input="receiver.inpad" output="io.from_pad">
            <delay_constant max="400e-12" in_port="receiver.inpad" out_port="io.from_pad"/>
          </direct>
        </interconnect>
      </mode>
      <mode name="output">
        <pb_type name="driver" blif_model=".output" num_pb="1">
          <input name="outpad" num_pins="1"/>
        </pb_type>
        <interconnect>
          <direct name="drive" input="io.to_pad" output="driver.outpad">
            <delay_constant max="300e-12" in_port="io.to_pad" out_port="driver.outpad"/>
          </direct>
        </interconnect>
      </mode>
    </pb_type>

    <pb_type name="clb">
      <input name="in" num_pins="4" equivalent="full"/>
      <output name="out" num_pins="1"/>
      <clock name="clk" num_pins="1"/>
      <pb_type name="lut4" blif_model=".names" class="lut" num_pb="1">
        <input name="in" num_pins="4" port_class="lut_in"/>
        <output name="out" num_pins="1" port_class="lut_out"/>
        <delay_constant max="600e-12" in_port="lut4.in" out_port="lut4.out"/>
      </pb_type>
      <pb_type name="reg" blif_model=".latch" class="flipflop" num_pb="1">
        <input name="D" num_pins="1" port_class="D"/>
        <output name="Q" num_pins="1" port_class="Q"/>
        <clock name="clk" num_pins="1" port_class="clock"/>
        <T_setup value="250e-12" port="reg.D" clock="clk"/>
        <T_hold value="0" port="reg.D" clock="clk"/>
        <T_clock_to_Q max="400e-12" port="reg.Q" clock="clk"/>
      </pb_type>
      <interconnect>
        <!-- Free of delay: it stands for permuting the LUT's truth table. -->
        <complete name="permute" input="clb.in" output="lut4.in"/>
        <direct name="capture" input="lut4.out" output="reg.D">
          <pack_pattern name="registered_lut" in_port="lut4.out" out_port="reg.D"/>
        </direct>
        <direct name="clocking" input="clb.clk" output="reg.clk"/>
        <mux name="bypass" input="lut4.out reg.Q" output="clb.out"/>
      </interconnect>
    </pb_type>
  </complexblocklist>
</architecture>
