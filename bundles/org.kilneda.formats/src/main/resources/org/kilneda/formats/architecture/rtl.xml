<!--
  Kiln's "rtl" architecture: a fabric for designs written in Verilog. It is "default" with richer
  flip-flops, RAMs and pads.

  A logic block has 48 inputs, 20 outputs, two clocks and ten elements behind a full crossbar. An
  element is one 6-input LUT, two 5-input LUTs on the same five inputs, or two bits of an adder. Its
  two flip-flops share a clock, an enable, a set and a reset, and each may leave any of the last
  three unused. The carry runs through a block's 20 bits, and on to the block below. Wires span four
  blocks and are unidirectional, with Wilton switch boxes. Each site on the rim holds eight pads,
  each an input, an output or both.

  One column in ten holds 32-kilobit RAMs, and one holds multipliers. Both are four rows tall.

  The delays are plausible for a process near 40 nm. They describe no real device.
-->
<architecture>
  <models>
    <model name="adder">
      <input_ports>
        <port name="a" combinational_sink_ports="sumout cout"/>
        <port name="b" combinational_sink_ports="sumout cout"/>
        <port name="cin" combinational_sink_ports="sumout cout"/>
      </input_ports>
      <output_ports>
        <port name="sumout"/>
        <port name="cout"/>
      </output_ports>
    </model>
    <!-- Unsigned. -->
    <model name="multiply">
      <input_ports>
        <port name="a" combinational_sink_ports="out"/>
        <port name="b" combinational_sink_ports="out"/>
      </input_ports>
      <output_ports>
        <port name="out"/>
      </output_ports>
    </model>
    <!--
      Sets and resets are active when high, whatever the enable is, and a reset wins over a set. The
      parameter INIT is the state at power-up.
    -->
    <model name="flip_flop">
      <input_ports>
        <port name="clk" is_clock="1"/>
        <port name="D" clock="clk"/>
        <port name="enable" clock="clk"/>
        <port name="sync_set" clock="clk"/>
        <port name="sync_reset" clock="clk"/>
        <port name="async_set" clock="clk"/>
        <port name="async_reset" clock="clk"/>
      </input_ports>
      <output_ports>
        <port name="Q" clock="clk"/>
      </output_ports>
    </model>
    <!--
      Each port writes and reads on its own clock. A word that is read on the edge that writes it is
      read as it was. The parameter INIT has the contents at power-up.
    -->
    <model name="dual_clock_ram">
      <input_ports>
        <port name="clk1" is_clock="1"/>
        <port name="addr1" clock="clk1"/>
        <port name="data1" clock="clk1"/>
        <port name="we1" clock="clk1"/>
        <port name="re1" clock="clk1"/>
        <port name="clk2" is_clock="1"/>
        <port name="addr2" clock="clk2"/>
        <port name="data2" clock="clk2"/>
        <port name="we2" clock="clk2"/>
        <port name="re2" clock="clk2"/>
      </input_ports>
      <output_ports>
        <port name="out1" clock="clk1"/>
        <port name="out2" clock="clk2"/>
      </output_ports>
    </model>
    <!-- Drives the pad with the data while it is enabled, and reads the pad at all times. -->
    <model name="pad_buffer">
      <input_ports>
        <port name="data" combinational_sink_ports="to_pad"/>
        <port name="enable" combinational_sink_ports="to_pad"/>
        <port name="from_pad" combinational_sink_ports="out"/>
      </input_ports>
      <output_ports>
        <port name="to_pad"/>
        <port name="out"/>
      </output_ports>
    </model>
  </models>

  <tiles>
    <tile name="io">
      <sub_tile name="io" capacity="8">
        <equivalent_sites>
          <site pb_type="io"/>
        </equivalent_sites>
        <input name="to_pad" num_pins="1"/>
        <input name="enable" num_pins="1"/>
        <output name="from_pad" num_pins="1"/>
        <!-- A pad meets a single channel, so it gets a larger share of it. -->
        <fc in_type="frac" in_val="0.25" out_type="frac" out_val="0.25"/>
        <!-- One tile type serves all four edges, so its pins face every way. -->
        <pinlocations pattern="custom">
          <loc side="top">io.to_pad io.enable io.from_pad</loc>
          <loc side="right">io.to_pad io.enable io.from_pad</loc>
          <loc side="bottom">io.to_pad io.enable io.from_pad</loc>
          <loc side="left">io.to_pad io.enable io.from_pad</loc>
        </pinlocations>
      </sub_tile>
    </tile>
    <tile name="clb">
      <sub_tile name="clb">
        <equivalent_sites>
          <site pb_type="clb"/>
        </equivalent_sites>
        <input name="in" num_pins="48" equivalent="full"/>
        <input name="cin" num_pins="1"/>
        <output name="out" num_pins="20"/>
        <output name="cout" num_pins="1"/>
        <clock name="clk" num_pins="2"/>
        <fc in_type="frac" in_val="0.2" out_type="frac" out_val="0.125">
          <!-- The carry has its own wire, and meets no channel. -->
          <fc_override port_name="cin" fc_type="abs" fc_val="0"/>
          <fc_override port_name="cout" fc_type="abs" fc_val="0"/>
        </fc>
        <pinlocations pattern="spread"/>
      </sub_tile>
    </tile>
    <tile name="ram" height="4">
      <sub_tile name="ram">
        <equivalent_sites>
          <site pb_type="ram"/>
        </equivalent_sites>
        <input name="addr1" num_pins="15"/>
        <input name="data1" num_pins="32"/>
        <input name="we1" num_pins="1"/>
        <input name="re1" num_pins="1"/>
        <input name="addr2" num_pins="15"/>
        <input name="data2" num_pins="32"/>
        <input name="we2" num_pins="1"/>
        <input name="re2" num_pins="1"/>
        <output name="out1" num_pins="32"/>
        <output name="out2" num_pins="32"/>
        <clock name="clk1" num_pins="1"/>
        <clock name="clk2" num_pins="1"/>
        <fc in_type="frac" in_val="0.2" out_type="frac" out_val="0.125"/>
        <pinlocations pattern="spread"/>
      </sub_tile>
    </tile>
    <tile name="multiplier" height="4">
      <sub_tile name="multiplier">
        <equivalent_sites>
          <site pb_type="multiplier"/>
        </equivalent_sites>
        <input name="a" num_pins="36"/>
        <input name="b" num_pins="36"/>
        <output name="out" num_pins="72"/>
        <fc in_type="frac" in_val="0.2" out_type="frac" out_val="0.125"/>
        <pinlocations pattern="spread"/>
      </sub_tile>
    </tile>
  </tiles>

  <layout>
    <auto_layout aspect_ratio="1">
      <fill type="clb" priority="1"/>
      <!-- Rows that are too few for one more tall tile stay empty. -->
      <col type="EMPTY" startx="4" repeatx="5" priority="2"/>
      <col type="ram" startx="4" repeatx="10" starty="1" priority="3"/>
      <col type="multiplier" startx="9" repeatx="10" starty="1" priority="3"/>
      <perimeter type="io" priority="4"/>
      <corners type="EMPTY" priority="5"/>
    </auto_layout>
  </layout>

  <device>
    <switch_block type="wilton" fs="3"/>
    <connection_block input_switch_name="input_mux"/>
    <!-- VPR demands these two for its area estimate. -->
    <sizing R_minW_nmos="9000" R_minW_pmos="16000"/>
    <area grid_logic_tile_area="0"/>
    <chan_width_distr>
      <x distr="uniform" peak="1"/>
      <y distr="uniform" peak="1"/>
    </chan_width_distr>
  </device>

  <switchlist>
    <switch name="wire_mux" type="mux" R="500" Cin="0.8e-15" Cout="3.5e-15" Tdel="55e-12"/>
    <switch name="input_mux" type="mux" R="0" Cin="1.2e-15" Cout="0" Tdel="80e-12"/>
  </switchlist>

  <segmentlist>
    <segment name="quad" type="unidir" length="4" freq="1" Rmetal="90" Cmetal="20e-15">
      <mux name="wire_mux"/>
      <sb type="pattern">1 1 1 1 1</sb>
      <cb type="pattern">1 1 1 1</cb>
    </segment>
  </segmentlist>

  <directlist>
    <direct name="carry" from_pin="clb.cout" to_pin="clb.cin" x_offset="0" y_offset="-1" z_offset="0"/>
  </directlist>

  <complexblocklist>
    <pb_type name="io">
      <input name="to_pad" num_pins="1"/>
      <input name="enable" num_pins="1"/>
      <output name="from_pad" num_pins="1"/>
      <mode name="input">
        <pb_type name="receiver" blif_model=".input" num_pb="1">
          <output name="inpad" num_pins="1"/>
        </pb_type>
        <interconnect>
          <direct name="receive" input="receiver.inpad" output="io.from_pad">
            <delay_constant max="50e-12" in_port="receiver.inpad" out_port="io.from_pad"/>
          </direct>
        </interconnect>
      </mode>
      <mode name="output">
        <pb_type name="driver" blif_model=".output" num_pb="1">
          <input name="outpad" num_pins="1"/>
        </pb_type>
        <interconnect>
          <direct name="drive" input="io.to_pad" output="driver.outpad">
            <delay_constant max="30e-12" in_port="io.to_pad" out_port="driver.outpad"/>
          </direct>
        </interconnect>
      </mode>
      <!-- The patterns keep a buffer with its output, and with its input if it has one. -->
      <mode name="bidirectional">
        <pb_type name="buffer" blif_model=".subckt pad_buffer" num_pb="1">
          <input name="data" num_pins="1"/>
          <input name="enable" num_pins="1"/>
          <input name="from_pad" num_pins="1"/>
          <output name="to_pad" num_pins="1"/>
          <output name="out" num_pins="1"/>
          <delay_constant max="30e-12" in_port="buffer.data" out_port="buffer.to_pad"/>
          <delay_constant max="40e-12" in_port="buffer.enable" out_port="buffer.to_pad"/>
          <delay_constant max="50e-12" in_port="buffer.from_pad" out_port="buffer.out"/>
        </pb_type>
        <pb_type name="pad_in" blif_model=".input" num_pb="1">
          <output name="inpad" num_pins="1"/>
        </pb_type>
        <pb_type name="pad_out" blif_model=".output" num_pb="1">
          <input name="outpad" num_pins="1"/>
        </pb_type>
        <interconnect>
          <direct name="send" input="io.to_pad" output="buffer.data"/>
          <direct name="allow" input="io.enable" output="buffer.enable"/>
          <direct name="drive" input="buffer.to_pad" output="pad_out.outpad">
            <pack_pattern name="bidirectional_pad" in_port="buffer.to_pad" out_port="pad_out.outpad"/>
            <pack_pattern name="tri_state_pad" in_port="buffer.to_pad" out_port="pad_out.outpad"/>
          </direct>
          <direct name="sense" input="pad_in.inpad" output="buffer.from_pad">
            <pack_pattern name="bidirectional_pad" in_port="pad_in.inpad" out_port="buffer.from_pad"/>
          </direct>
          <direct name="receive" input="buffer.out" output="io.from_pad"/>
        </interconnect>
      </mode>
    </pb_type>

    <pb_type name="clb">
      <input name="in" num_pins="48" equivalent="full"/>
      <input name="cin" num_pins="1"/>
      <output name="out" num_pins="20"/>
      <output name="cout" num_pins="1"/>
      <clock name="clk" num_pins="2"/>

      <pb_type name="element" num_pb="10">
        <input name="in" num_pins="6"/>
        <!-- Enable, set and reset. -->
        <input name="control" num_pins="3"/>
        <input name="cin" num_pins="1"/>
        <output name="out" num_pins="2"/>
        <output name="cout" num_pins="1"/>
        <clock name="clk" num_pins="1"/>

        <!-- Two functions of the first five inputs, each with its flip-flop. -->
        <mode name="split">
          <pb_type name="half" num_pb="2">
            <input name="in" num_pins="5"/>
            <input name="control" num_pins="3"/>
            <output name="out" num_pins="1"/>
            <clock name="clk" num_pins="1"/>
            <pb_type name="lut5" blif_model=".names" class="lut" num_pb="1">
              <input name="in" num_pins="5" port_class="lut_in"/>
              <output name="out" num_pins="1" port_class="lut_out"/>
              <delay_constant max="210e-12" in_port="lut5.in" out_port="lut5.out"/>
            </pb_type>
            <pb_type name="reg" num_pb="1">
              <input name="D" num_pins="1"/>
              <input name="control" num_pins="3"/>
              <output name="Q" num_pins="1"/>
              <clock name="clk" num_pins="1"/>
              <mode name="plain">
                <pb_type name="latch" blif_model=".latch" class="flipflop" num_pb="1">
                  <input name="D" num_pins="1" port_class="D"/>
                  <output name="Q" num_pins="1" port_class="Q"/>
                  <clock name="clk" num_pins="1" port_class="clock"/>
                  <T_setup value="55e-12" port="latch.D" clock="clk"/>
                  <T_hold value="15e-12" port="latch.D" clock="clk"/>
                  <T_clock_to_Q max="110e-12" port="latch.Q" clock="clk"/>
                </pb_type>
                <interconnect>
                  <direct name="data" input="reg.D" output="latch.D">
                    <pack_pattern name="registered_lut5" in_port="reg.D" out_port="latch.D"/>
                  </direct>
                  <direct name="clocking" input="reg.clk" output="latch.clk"/>
                  <direct name="state" input="latch.Q" output="reg.Q"/>
                </interconnect>
              </mode>
              <mode name="controlled">
                <pb_type name="flop" blif_model=".subckt flip_flop" num_pb="1">
                  <input name="D" num_pins="1"/>
                  <input name="enable" num_pins="1"/>
                  <input name="sync_set" num_pins="1"/>
                  <input name="sync_reset" num_pins="1"/>
                  <input name="async_set" num_pins="1"/>
                  <input name="async_reset" num_pins="1"/>
                  <output name="Q" num_pins="1"/>
                  <clock name="clk" num_pins="1"/>
                  <T_setup value="55e-12" port="flop.D" clock="clk"/>
                  <T_setup value="75e-12" port="flop.enable" clock="clk"/>
                  <T_setup value="75e-12" port="flop.sync_set" clock="clk"/>
                  <T_setup value="75e-12" port="flop.sync_reset" clock="clk"/>
                  <T_setup value="90e-12" port="flop.async_set" clock="clk"/>
                  <T_setup value="90e-12" port="flop.async_reset" clock="clk"/>
                  <T_hold value="15e-12" port="flop.D" clock="clk"/>
                  <T_hold value="15e-12" port="flop.enable" clock="clk"/>
                  <T_hold value="15e-12" port="flop.sync_set" clock="clk"/>
                  <T_hold value="15e-12" port="flop.sync_reset" clock="clk"/>
                  <T_hold value="15e-12" port="flop.async_set" clock="clk"/>
                  <T_hold value="15e-12" port="flop.async_reset" clock="clk"/>
                  <T_clock_to_Q max="110e-12" port="flop.Q" clock="clk"/>
                </pb_type>
                <interconnect>
                  <direct name="data" input="reg.D" output="flop.D">
                    <pack_pattern name="controlled_lut5" in_port="reg.D" out_port="flop.D"/>
                  </direct>
                  <direct name="enable" input="reg.control[0]" output="flop.enable"/>
                  <complete name="set" input="reg.control[1]" output="flop.sync_set flop.async_set"/>
                  <complete name="reset" input="reg.control[2]" output="flop.sync_reset flop.async_reset"/>
                  <direct name="clocking" input="reg.clk" output="flop.clk"/>
                  <direct name="state" input="flop.Q" output="reg.Q"/>
                </interconnect>
              </mode>
            </pb_type>
            <interconnect>
              <direct name="operands" input="half.in" output="lut5.in"/>
              <direct name="capture" input="lut5.out" output="reg.D">
                <pack_pattern name="registered_lut5" in_port="lut5.out" out_port="reg.D"/>
                <pack_pattern name="controlled_lut5" in_port="lut5.out" out_port="reg.D"/>
              </direct>
              <direct name="controls" input="half.control" output="reg.control"/>
              <direct name="clocking" input="half.clk" output="reg.clk"/>
              <mux name="bypass" input="lut5.out reg.Q" output="half.out">
                <delay_constant max="35e-12" in_port="lut5.out reg.Q" out_port="half.out"/>
              </mux>
            </interconnect>
          </pb_type>
          <interconnect>
            <direct name="lower_operands" input="element.in[4:0]" output="half[0].in"/>
            <direct name="upper_operands" input="element.in[4:0]" output="half[1].in"/>
            <direct name="lower_controls" input="element.control" output="half[0].control"/>
            <direct name="upper_controls" input="element.control" output="half[1].control"/>
            <complete name="clocking" input="element.clk" output="half[1:0].clk"/>
            <direct name="results" input="half[1:0].out" output="element.out"/>
          </interconnect>
        </mode>

        <!-- One function of all six inputs, on the first flip-flop and the first output. -->
        <mode name="whole">
          <pb_type name="lut6" blif_model=".names" class="lut" num_pb="1">
            <input name="in" num_pins="6" port_class="lut_in"/>
            <output name="out" num_pins="1" port_class="lut_out"/>
            <delay_constant max="245e-12" in_port="lut6.in" out_port="lut6.out"/>
          </pb_type>
          <pb_type name="reg" num_pb="1">
            <input name="D" num_pins="1"/>
            <input name="control" num_pins="3"/>
            <output name="Q" num_pins="1"/>
            <clock name="clk" num_pins="1"/>
            <mode name="plain">
              <pb_type name="latch" blif_model=".latch" class="flipflop" num_pb="1">
                <input name="D" num_pins="1" port_class="D"/>
                <output name="Q" num_pins="1" port_class="Q"/>
                <clock name="clk" num_pins="1" port_class="clock"/>
                <T_setup value="55e-12" port="latch.D" clock="clk"/>
                <T_hold value="15e-12" port="latch.D" clock="clk"/>
                <T_clock_to_Q max="110e-12" port="latch.Q" clock="clk"/>
              </pb_type>
              <interconnect>
                <direct name="data" input="reg.D" output="latch.D">
                  <pack_pattern name="registered_lut6" in_port="reg.D" out_port="latch.D"/>
                </direct>
                <direct name="clocking" input="reg.clk" output="latch.clk"/>
                <direct name="state" input="latch.Q" output="reg.Q"/>
              </interconnect>
            </mode>
            <mode name="controlled">
              <pb_type name="flop" blif_model=".subckt flip_flop" num_pb="1">
                <input name="D" num_pins="1"/>
                <input name="enable" num_pins="1"/>
                <input name="sync_set" num_pins="1"/>
                <input name="sync_reset" num_pins="1"/>
                <input name="async_set" num_pins="1"/>
                <input name="async_reset" num_pins="1"/>
                <output name="Q" num_pins="1"/>
                <clock name="clk" num_pins="1"/>
                <T_setup value="55e-12" port="flop.D" clock="clk"/>
                <T_setup value="75e-12" port="flop.enable" clock="clk"/>
                <T_setup value="75e-12" port="flop.sync_set" clock="clk"/>
                <T_setup value="75e-12" port="flop.sync_reset" clock="clk"/>
                <T_setup value="90e-12" port="flop.async_set" clock="clk"/>
                <T_setup value="90e-12" port="flop.async_reset" clock="clk"/>
                <T_hold value="15e-12" port="flop.D" clock="clk"/>
                <T_hold value="15e-12" port="flop.enable" clock="clk"/>
                <T_hold value="15e-12" port="flop.sync_set" clock="clk"/>
                <T_hold value="15e-12" port="flop.sync_reset" clock="clk"/>
                <T_hold value="15e-12" port="flop.async_set" clock="clk"/>
                <T_hold value="15e-12" port="flop.async_reset" clock="clk"/>
                <T_clock_to_Q max="110e-12" port="flop.Q" clock="clk"/>
              </pb_type>
              <interconnect>
                <direct name="data" input="reg.D" output="flop.D">
                  <pack_pattern name="controlled_lut6" in_port="reg.D" out_port="flop.D"/>
                </direct>
                <direct name="enable" input="reg.control[0]" output="flop.enable"/>
                <complete name="set" input="reg.control[1]" output="flop.sync_set flop.async_set"/>
                <complete name="reset" input="reg.control[2]" output="flop.sync_reset flop.async_reset"/>
                <direct name="clocking" input="reg.clk" output="flop.clk"/>
                <direct name="state" input="flop.Q" output="reg.Q"/>
              </interconnect>
            </mode>
          </pb_type>
          <interconnect>
            <direct name="operands" input="element.in" output="lut6.in"/>
            <direct name="capture" input="lut6.out" output="reg.D">
              <pack_pattern name="registered_lut6" in_port="lut6.out" out_port="reg.D"/>
              <pack_pattern name="controlled_lut6" in_port="lut6.out" out_port="reg.D"/>
            </direct>
            <direct name="controls" input="element.control" output="reg.control"/>
            <direct name="clocking" input="element.clk" output="reg.clk"/>
            <mux name="bypass" input="lut6.out reg.Q" output="element.out[0]">
              <delay_constant max="35e-12" in_port="lut6.out reg.Q" out_port="element.out[0]"/>
            </mux>
          </interconnect>
        </mode>

        <!-- Two bits of a sum. Each addend comes from a 4-input LUT, which may be a mere wire. -->
        <mode name="arithmetic">
          <pb_type name="bit" num_pb="2">
            <input name="in" num_pins="4"/>
            <input name="control" num_pins="3"/>
            <input name="cin" num_pins="1"/>
            <output name="out" num_pins="1"/>
            <output name="cout" num_pins="1"/>
            <clock name="clk" num_pins="1"/>
            <pb_type name="lut4" blif_model=".names" class="lut" num_pb="2">
              <input name="in" num_pins="4" port_class="lut_in"/>
              <output name="out" num_pins="1" port_class="lut_out"/>
              <delay_constant max="170e-12" in_port="lut4.in" out_port="lut4.out"/>
            </pb_type>
            <pb_type name="adder" blif_model=".subckt adder" num_pb="1">
              <input name="a" num_pins="1"/>
              <input name="b" num_pins="1"/>
              <input name="cin" num_pins="1"/>
              <output name="sumout" num_pins="1"/>
              <output name="cout" num_pins="1"/>
              <delay_constant max="120e-12" in_port="adder.a" out_port="adder.sumout"/>
              <delay_constant max="120e-12" in_port="adder.b" out_port="adder.sumout"/>
              <delay_constant max="80e-12" in_port="adder.cin" out_port="adder.sumout"/>
              <delay_constant max="100e-12" in_port="adder.a" out_port="adder.cout"/>
              <delay_constant max="100e-12" in_port="adder.b" out_port="adder.cout"/>
              <delay_constant max="15e-12" in_port="adder.cin" out_port="adder.cout"/>
            </pb_type>
            <pb_type name="reg" num_pb="1">
              <input name="D" num_pins="1"/>
              <input name="control" num_pins="3"/>
              <output name="Q" num_pins="1"/>
              <clock name="clk" num_pins="1"/>
              <mode name="plain">
                <pb_type name="latch" blif_model=".latch" class="flipflop" num_pb="1">
                  <input name="D" num_pins="1" port_class="D"/>
                  <output name="Q" num_pins="1" port_class="Q"/>
                  <clock name="clk" num_pins="1" port_class="clock"/>
                  <T_setup value="55e-12" port="latch.D" clock="clk"/>
                  <T_hold value="15e-12" port="latch.D" clock="clk"/>
                  <T_clock_to_Q max="110e-12" port="latch.Q" clock="clk"/>
                </pb_type>
                <interconnect>
                  <direct name="data" input="reg.D" output="latch.D">
                    <pack_pattern name="carry_chain" in_port="reg.D" out_port="latch.D"/>
                  </direct>
                  <direct name="clocking" input="reg.clk" output="latch.clk"/>
                  <direct name="state" input="latch.Q" output="reg.Q"/>
                </interconnect>
              </mode>
              <mode name="controlled">
                <pb_type name="flop" blif_model=".subckt flip_flop" num_pb="1">
                  <input name="D" num_pins="1"/>
                  <input name="enable" num_pins="1"/>
                  <input name="sync_set" num_pins="1"/>
                  <input name="sync_reset" num_pins="1"/>
                  <input name="async_set" num_pins="1"/>
                  <input name="async_reset" num_pins="1"/>
                  <output name="Q" num_pins="1"/>
                  <clock name="clk" num_pins="1"/>
                  <T_setup value="55e-12" port="flop.D" clock="clk"/>
                  <T_setup value="75e-12" port="flop.enable" clock="clk"/>
                  <T_setup value="75e-12" port="flop.sync_set" clock="clk"/>
                  <T_setup value="75e-12" port="flop.sync_reset" clock="clk"/>
                  <T_setup value="90e-12" port="flop.async_set" clock="clk"/>
                  <T_setup value="90e-12" port="flop.async_reset" clock="clk"/>
                  <T_hold value="15e-12" port="flop.D" clock="clk"/>
                  <T_hold value="15e-12" port="flop.enable" clock="clk"/>
                  <T_hold value="15e-12" port="flop.sync_set" clock="clk"/>
                  <T_hold value="15e-12" port="flop.sync_reset" clock="clk"/>
                  <T_hold value="15e-12" port="flop.async_set" clock="clk"/>
                  <T_hold value="15e-12" port="flop.async_reset" clock="clk"/>
                  <T_clock_to_Q max="110e-12" port="flop.Q" clock="clk"/>
                </pb_type>
                <interconnect>
                  <direct name="data" input="reg.D" output="flop.D">
                    <pack_pattern name="controlled_sum" in_port="reg.D" out_port="flop.D"/>
                  </direct>
                  <direct name="enable" input="reg.control[0]" output="flop.enable"/>
                  <complete name="set" input="reg.control[1]" output="flop.sync_set flop.async_set"/>
                  <complete name="reset" input="reg.control[2]" output="flop.sync_reset flop.async_reset"/>
                  <direct name="clocking" input="reg.clk" output="flop.clk"/>
                  <direct name="state" input="flop.Q" output="reg.Q"/>
                </interconnect>
              </mode>
            </pb_type>
            <interconnect>
              <direct name="first_operands" input="bit.in" output="lut4[0].in"/>
              <direct name="second_operands" input="bit.in" output="lut4[1].in"/>
              <direct name="first_addend" input="lut4[0].out" output="adder.a"/>
              <direct name="second_addend" input="lut4[1].out" output="adder.b"/>
              <direct name="carry_in" input="bit.cin" output="adder.cin">
                <pack_pattern name="carry_chain" in_port="bit.cin" out_port="adder.cin"/>
              </direct>
              <direct name="carry_out" input="adder.cout" output="bit.cout">
                <pack_pattern name="carry_chain" in_port="adder.cout" out_port="bit.cout"/>
              </direct>
              <direct name="capture" input="adder.sumout" output="reg.D">
                <pack_pattern name="carry_chain" in_port="adder.sumout" out_port="reg.D"/>
                <pack_pattern name="controlled_sum" in_port="adder.sumout" out_port="reg.D"/>
              </direct>
              <direct name="controls" input="bit.control" output="reg.control"/>
              <direct name="clocking" input="bit.clk" output="reg.clk"/>
              <mux name="bypass" input="adder.sumout reg.Q" output="bit.out">
                <delay_constant max="35e-12" in_port="adder.sumout reg.Q" out_port="bit.out"/>
              </mux>
            </interconnect>
          </pb_type>
          <interconnect>
            <direct name="lower_operands" input="element.in[3:0]" output="bit[0].in"/>
            <direct name="upper_operands" input="element.in[5:2]" output="bit[1].in"/>
            <direct name="carry_in" input="element.cin" output="bit[0].cin">
              <pack_pattern name="carry_chain" in_port="element.cin" out_port="bit[0].cin"/>
            </direct>
            <direct name="carry_on" input="bit[0].cout" output="bit[1].cin">
              <pack_pattern name="carry_chain" in_port="bit[0].cout" out_port="bit[1].cin"/>
            </direct>
            <direct name="carry_out" input="bit[1].cout" output="element.cout">
              <pack_pattern name="carry_chain" in_port="bit[1].cout" out_port="element.cout"/>
            </direct>
            <direct name="lower_controls" input="element.control" output="bit[0].control"/>
            <direct name="upper_controls" input="element.control" output="bit[1].control"/>
            <complete name="clocking" input="element.clk" output="bit[1:0].clk"/>
            <direct name="results" input="bit[1:0].out" output="element.out"/>
          </interconnect>
        </mode>
      </pb_type>

      <interconnect>
        <complete name="crossbar" input="clb.in element[9:0].out" output="element[9:0].in">
          <delay_constant max="90e-12" in_port="clb.in" out_port="element[9:0].in"/>
          <delay_constant max="70e-12" in_port="element[9:0].out" out_port="element[9:0].in"/>
        </complete>
        <complete name="controls" input="clb.in element[9:0].out" output="element[9:0].control">
          <delay_constant max="90e-12" in_port="clb.in" out_port="element[9:0].control"/>
          <delay_constant max="70e-12" in_port="element[9:0].out" out_port="element[9:0].control"/>
        </complete>
        <complete name="clocking" input="clb.clk" output="element[9:0].clk"/>
        <!-- First outputs come first, so that those of 6-input LUTs reach all four sides. -->
        <direct name="first_results" input="element[9:0].out[0]" output="clb.out[9:0]"/>
        <direct name="second_results" input="element[9:0].out[1]" output="clb.out[19:10]"/>
        <direct name="carry_in" input="clb.cin" output="element[0].cin">
          <delay_constant max="60e-12" in_port="clb.cin" out_port="element[0].cin"/>
          <pack_pattern name="carry_chain" in_port="clb.cin" out_port="element[0].cin"/>
        </direct>
        <direct name="carry_on" input="element[8:0].cout" output="element[9:1].cin">
          <pack_pattern name="carry_chain" in_port="element[8:0].cout" out_port="element[9:1].cin"/>
        </direct>
        <direct name="carry_out" input="element[9].cout" output="clb.cout">
          <pack_pattern name="carry_chain" in_port="element[9].cout" out_port="clb.cout"/>
        </direct>
      </interconnect>
    </pb_type>

    <!-- 32 kilobits in one of six shapes, behind two ports. -->
    <pb_type name="ram">
      <input name="addr1" num_pins="15"/>
      <input name="data1" num_pins="32"/>
      <input name="we1" num_pins="1"/>
      <input name="re1" num_pins="1"/>
      <input name="addr2" num_pins="15"/>
      <input name="data2" num_pins="32"/>
      <input name="we2" num_pins="1"/>
      <input name="re2" num_pins="1"/>
      <output name="out1" num_pins="32"/>
      <output name="out2" num_pins="32"/>
      <clock name="clk1" num_pins="1"/>
      <clock name="clk2" num_pins="1"/>

      <mode name="ram_1k_x32">
        <pb_type name="ram_1k_x32" blif_model=".subckt dual_clock_ram" class="memory" num_pb="1">
          <input name="addr1" num_pins="10" port_class="address1"/>
          <input name="data1" num_pins="32" port_class="data_in1"/>
          <input name="we1" num_pins="1" port_class="write_en1"/>
          <input name="re1" num_pins="1" port_class="read_en1"/>
          <input name="addr2" num_pins="10" port_class="address2"/>
          <input name="data2" num_pins="32" port_class="data_in2"/>
          <input name="we2" num_pins="1" port_class="write_en2"/>
          <input name="re2" num_pins="1" port_class="read_en2"/>
          <output name="out1" num_pins="32" port_class="data_out1"/>
          <output name="out2" num_pins="32" port_class="data_out2"/>
          <clock name="clk1" num_pins="1" port_class="clock1"/>
          <clock name="clk2" num_pins="1" port_class="clock2"/>
          <T_setup value="350e-12" port="ram_1k_x32.addr1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_1k_x32.data1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_1k_x32.we1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_1k_x32.re1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_1k_x32.addr2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_1k_x32.data2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_1k_x32.we2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_1k_x32.re2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_1k_x32.addr1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_1k_x32.data1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_1k_x32.we1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_1k_x32.re1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_1k_x32.addr2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_1k_x32.data2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_1k_x32.we2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_1k_x32.re2" clock="clk2"/>
          <T_clock_to_Q max="1.1e-9" port="ram_1k_x32.out1" clock="clk1"/>
          <T_clock_to_Q max="1.1e-9" port="ram_1k_x32.out2" clock="clk2"/>
        </pb_type>
        <interconnect>
          <direct name="address1" input="ram.addr1[9:0]" output="ram_1k_x32.addr1"/>
          <direct name="write1" input="ram.data1[31:0]" output="ram_1k_x32.data1"/>
          <direct name="write_enable1" input="ram.we1" output="ram_1k_x32.we1"/>
          <direct name="read_enable1" input="ram.re1" output="ram_1k_x32.re1"/>
          <direct name="read1" input="ram_1k_x32.out1" output="ram.out1[31:0]"/>
          <direct name="clocking1" input="ram.clk1" output="ram_1k_x32.clk1"/>
          <direct name="address2" input="ram.addr2[9:0]" output="ram_1k_x32.addr2"/>
          <direct name="write2" input="ram.data2[31:0]" output="ram_1k_x32.data2"/>
          <direct name="write_enable2" input="ram.we2" output="ram_1k_x32.we2"/>
          <direct name="read_enable2" input="ram.re2" output="ram_1k_x32.re2"/>
          <direct name="read2" input="ram_1k_x32.out2" output="ram.out2[31:0]"/>
          <direct name="clocking2" input="ram.clk2" output="ram_1k_x32.clk2"/>
        </interconnect>
      </mode>

      <mode name="ram_2k_x16">
        <pb_type name="ram_2k_x16" blif_model=".subckt dual_clock_ram" class="memory" num_pb="1">
          <input name="addr1" num_pins="11" port_class="address1"/>
          <input name="data1" num_pins="16" port_class="data_in1"/>
          <input name="we1" num_pins="1" port_class="write_en1"/>
          <input name="re1" num_pins="1" port_class="read_en1"/>
          <input name="addr2" num_pins="11" port_class="address2"/>
          <input name="data2" num_pins="16" port_class="data_in2"/>
          <input name="we2" num_pins="1" port_class="write_en2"/>
          <input name="re2" num_pins="1" port_class="read_en2"/>
          <output name="out1" num_pins="16" port_class="data_out1"/>
          <output name="out2" num_pins="16" port_class="data_out2"/>
          <clock name="clk1" num_pins="1" port_class="clock1"/>
          <clock name="clk2" num_pins="1" port_class="clock2"/>
          <T_setup value="350e-12" port="ram_2k_x16.addr1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_2k_x16.data1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_2k_x16.we1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_2k_x16.re1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_2k_x16.addr2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_2k_x16.data2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_2k_x16.we2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_2k_x16.re2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_2k_x16.addr1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_2k_x16.data1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_2k_x16.we1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_2k_x16.re1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_2k_x16.addr2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_2k_x16.data2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_2k_x16.we2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_2k_x16.re2" clock="clk2"/>
          <T_clock_to_Q max="1.1e-9" port="ram_2k_x16.out1" clock="clk1"/>
          <T_clock_to_Q max="1.1e-9" port="ram_2k_x16.out2" clock="clk2"/>
        </pb_type>
        <interconnect>
          <direct name="address1" input="ram.addr1[10:0]" output="ram_2k_x16.addr1"/>
          <direct name="write1" input="ram.data1[15:0]" output="ram_2k_x16.data1"/>
          <direct name="write_enable1" input="ram.we1" output="ram_2k_x16.we1"/>
          <direct name="read_enable1" input="ram.re1" output="ram_2k_x16.re1"/>
          <direct name="read1" input="ram_2k_x16.out1" output="ram.out1[15:0]"/>
          <direct name="clocking1" input="ram.clk1" output="ram_2k_x16.clk1"/>
          <direct name="address2" input="ram.addr2[10:0]" output="ram_2k_x16.addr2"/>
          <direct name="write2" input="ram.data2[15:0]" output="ram_2k_x16.data2"/>
          <direct name="write_enable2" input="ram.we2" output="ram_2k_x16.we2"/>
          <direct name="read_enable2" input="ram.re2" output="ram_2k_x16.re2"/>
          <direct name="read2" input="ram_2k_x16.out2" output="ram.out2[15:0]"/>
          <direct name="clocking2" input="ram.clk2" output="ram_2k_x16.clk2"/>
        </interconnect>
      </mode>

      <mode name="ram_4k_x8">
        <pb_type name="ram_4k_x8" blif_model=".subckt dual_clock_ram" class="memory" num_pb="1">
          <input name="addr1" num_pins="12" port_class="address1"/>
          <input name="data1" num_pins="8" port_class="data_in1"/>
          <input name="we1" num_pins="1" port_class="write_en1"/>
          <input name="re1" num_pins="1" port_class="read_en1"/>
          <input name="addr2" num_pins="12" port_class="address2"/>
          <input name="data2" num_pins="8" port_class="data_in2"/>
          <input name="we2" num_pins="1" port_class="write_en2"/>
          <input name="re2" num_pins="1" port_class="read_en2"/>
          <output name="out1" num_pins="8" port_class="data_out1"/>
          <output name="out2" num_pins="8" port_class="data_out2"/>
          <clock name="clk1" num_pins="1" port_class="clock1"/>
          <clock name="clk2" num_pins="1" port_class="clock2"/>
          <T_setup value="350e-12" port="ram_4k_x8.addr1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_4k_x8.data1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_4k_x8.we1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_4k_x8.re1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_4k_x8.addr2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_4k_x8.data2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_4k_x8.we2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_4k_x8.re2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_4k_x8.addr1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_4k_x8.data1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_4k_x8.we1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_4k_x8.re1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_4k_x8.addr2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_4k_x8.data2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_4k_x8.we2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_4k_x8.re2" clock="clk2"/>
          <T_clock_to_Q max="1.1e-9" port="ram_4k_x8.out1" clock="clk1"/>
          <T_clock_to_Q max="1.1e-9" port="ram_4k_x8.out2" clock="clk2"/>
        </pb_type>
        <interconnect>
          <direct name="address1" input="ram.addr1[11:0]" output="ram_4k_x8.addr1"/>
          <direct name="write1" input="ram.data1[7:0]" output="ram_4k_x8.data1"/>
          <direct name="write_enable1" input="ram.we1" output="ram_4k_x8.we1"/>
          <direct name="read_enable1" input="ram.re1" output="ram_4k_x8.re1"/>
          <direct name="read1" input="ram_4k_x8.out1" output="ram.out1[7:0]"/>
          <direct name="clocking1" input="ram.clk1" output="ram_4k_x8.clk1"/>
          <direct name="address2" input="ram.addr2[11:0]" output="ram_4k_x8.addr2"/>
          <direct name="write2" input="ram.data2[7:0]" output="ram_4k_x8.data2"/>
          <direct name="write_enable2" input="ram.we2" output="ram_4k_x8.we2"/>
          <direct name="read_enable2" input="ram.re2" output="ram_4k_x8.re2"/>
          <direct name="read2" input="ram_4k_x8.out2" output="ram.out2[7:0]"/>
          <direct name="clocking2" input="ram.clk2" output="ram_4k_x8.clk2"/>
        </interconnect>
      </mode>

      <mode name="ram_8k_x4">
        <pb_type name="ram_8k_x4" blif_model=".subckt dual_clock_ram" class="memory" num_pb="1">
          <input name="addr1" num_pins="13" port_class="address1"/>
          <input name="data1" num_pins="4" port_class="data_in1"/>
          <input name="we1" num_pins="1" port_class="write_en1"/>
          <input name="re1" num_pins="1" port_class="read_en1"/>
          <input name="addr2" num_pins="13" port_class="address2"/>
          <input name="data2" num_pins="4" port_class="data_in2"/>
          <input name="we2" num_pins="1" port_class="write_en2"/>
          <input name="re2" num_pins="1" port_class="read_en2"/>
          <output name="out1" num_pins="4" port_class="data_out1"/>
          <output name="out2" num_pins="4" port_class="data_out2"/>
          <clock name="clk1" num_pins="1" port_class="clock1"/>
          <clock name="clk2" num_pins="1" port_class="clock2"/>
          <T_setup value="350e-12" port="ram_8k_x4.addr1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_8k_x4.data1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_8k_x4.we1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_8k_x4.re1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_8k_x4.addr2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_8k_x4.data2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_8k_x4.we2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_8k_x4.re2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_8k_x4.addr1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_8k_x4.data1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_8k_x4.we1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_8k_x4.re1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_8k_x4.addr2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_8k_x4.data2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_8k_x4.we2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_8k_x4.re2" clock="clk2"/>
          <T_clock_to_Q max="1.1e-9" port="ram_8k_x4.out1" clock="clk1"/>
          <T_clock_to_Q max="1.1e-9" port="ram_8k_x4.out2" clock="clk2"/>
        </pb_type>
        <interconnect>
          <direct name="address1" input="ram.addr1[12:0]" output="ram_8k_x4.addr1"/>
          <direct name="write1" input="ram.data1[3:0]" output="ram_8k_x4.data1"/>
          <direct name="write_enable1" input="ram.we1" output="ram_8k_x4.we1"/>
          <direct name="read_enable1" input="ram.re1" output="ram_8k_x4.re1"/>
          <direct name="read1" input="ram_8k_x4.out1" output="ram.out1[3:0]"/>
          <direct name="clocking1" input="ram.clk1" output="ram_8k_x4.clk1"/>
          <direct name="address2" input="ram.addr2[12:0]" output="ram_8k_x4.addr2"/>
          <direct name="write2" input="ram.data2[3:0]" output="ram_8k_x4.data2"/>
          <direct name="write_enable2" input="ram.we2" output="ram_8k_x4.we2"/>
          <direct name="read_enable2" input="ram.re2" output="ram_8k_x4.re2"/>
          <direct name="read2" input="ram_8k_x4.out2" output="ram.out2[3:0]"/>
          <direct name="clocking2" input="ram.clk2" output="ram_8k_x4.clk2"/>
        </interconnect>
      </mode>

      <mode name="ram_16k_x2">
        <pb_type name="ram_16k_x2" blif_model=".subckt dual_clock_ram" class="memory" num_pb="1">
          <input name="addr1" num_pins="14" port_class="address1"/>
          <input name="data1" num_pins="2" port_class="data_in1"/>
          <input name="we1" num_pins="1" port_class="write_en1"/>
          <input name="re1" num_pins="1" port_class="read_en1"/>
          <input name="addr2" num_pins="14" port_class="address2"/>
          <input name="data2" num_pins="2" port_class="data_in2"/>
          <input name="we2" num_pins="1" port_class="write_en2"/>
          <input name="re2" num_pins="1" port_class="read_en2"/>
          <output name="out1" num_pins="2" port_class="data_out1"/>
          <output name="out2" num_pins="2" port_class="data_out2"/>
          <clock name="clk1" num_pins="1" port_class="clock1"/>
          <clock name="clk2" num_pins="1" port_class="clock2"/>
          <T_setup value="350e-12" port="ram_16k_x2.addr1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_16k_x2.data1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_16k_x2.we1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_16k_x2.re1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_16k_x2.addr2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_16k_x2.data2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_16k_x2.we2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_16k_x2.re2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_16k_x2.addr1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_16k_x2.data1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_16k_x2.we1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_16k_x2.re1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_16k_x2.addr2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_16k_x2.data2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_16k_x2.we2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_16k_x2.re2" clock="clk2"/>
          <T_clock_to_Q max="1.1e-9" port="ram_16k_x2.out1" clock="clk1"/>
          <T_clock_to_Q max="1.1e-9" port="ram_16k_x2.out2" clock="clk2"/>
        </pb_type>
        <interconnect>
          <direct name="address1" input="ram.addr1[13:0]" output="ram_16k_x2.addr1"/>
          <direct name="write1" input="ram.data1[1:0]" output="ram_16k_x2.data1"/>
          <direct name="write_enable1" input="ram.we1" output="ram_16k_x2.we1"/>
          <direct name="read_enable1" input="ram.re1" output="ram_16k_x2.re1"/>
          <direct name="read1" input="ram_16k_x2.out1" output="ram.out1[1:0]"/>
          <direct name="clocking1" input="ram.clk1" output="ram_16k_x2.clk1"/>
          <direct name="address2" input="ram.addr2[13:0]" output="ram_16k_x2.addr2"/>
          <direct name="write2" input="ram.data2[1:0]" output="ram_16k_x2.data2"/>
          <direct name="write_enable2" input="ram.we2" output="ram_16k_x2.we2"/>
          <direct name="read_enable2" input="ram.re2" output="ram_16k_x2.re2"/>
          <direct name="read2" input="ram_16k_x2.out2" output="ram.out2[1:0]"/>
          <direct name="clocking2" input="ram.clk2" output="ram_16k_x2.clk2"/>
        </interconnect>
      </mode>

      <mode name="ram_32k_x1">
        <pb_type name="ram_32k_x1" blif_model=".subckt dual_clock_ram" class="memory" num_pb="1">
          <input name="addr1" num_pins="15" port_class="address1"/>
          <input name="data1" num_pins="1" port_class="data_in1"/>
          <input name="we1" num_pins="1" port_class="write_en1"/>
          <input name="re1" num_pins="1" port_class="read_en1"/>
          <input name="addr2" num_pins="15" port_class="address2"/>
          <input name="data2" num_pins="1" port_class="data_in2"/>
          <input name="we2" num_pins="1" port_class="write_en2"/>
          <input name="re2" num_pins="1" port_class="read_en2"/>
          <output name="out1" num_pins="1" port_class="data_out1"/>
          <output name="out2" num_pins="1" port_class="data_out2"/>
          <clock name="clk1" num_pins="1" port_class="clock1"/>
          <clock name="clk2" num_pins="1" port_class="clock2"/>
          <T_setup value="350e-12" port="ram_32k_x1.addr1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_32k_x1.data1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_32k_x1.we1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_32k_x1.re1" clock="clk1"/>
          <T_setup value="350e-12" port="ram_32k_x1.addr2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_32k_x1.data2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_32k_x1.we2" clock="clk2"/>
          <T_setup value="350e-12" port="ram_32k_x1.re2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_32k_x1.addr1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_32k_x1.data1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_32k_x1.we1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_32k_x1.re1" clock="clk1"/>
          <T_hold value="60e-12" port="ram_32k_x1.addr2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_32k_x1.data2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_32k_x1.we2" clock="clk2"/>
          <T_hold value="60e-12" port="ram_32k_x1.re2" clock="clk2"/>
          <T_clock_to_Q max="1.1e-9" port="ram_32k_x1.out1" clock="clk1"/>
          <T_clock_to_Q max="1.1e-9" port="ram_32k_x1.out2" clock="clk2"/>
        </pb_type>
        <interconnect>
          <direct name="address1" input="ram.addr1[14:0]" output="ram_32k_x1.addr1"/>
          <direct name="write1" input="ram.data1[0]" output="ram_32k_x1.data1"/>
          <direct name="write_enable1" input="ram.we1" output="ram_32k_x1.we1"/>
          <direct name="read_enable1" input="ram.re1" output="ram_32k_x1.re1"/>
          <direct name="read1" input="ram_32k_x1.out1" output="ram.out1[0]"/>
          <direct name="clocking1" input="ram.clk1" output="ram_32k_x1.clk1"/>
          <direct name="address2" input="ram.addr2[14:0]" output="ram_32k_x1.addr2"/>
          <direct name="write2" input="ram.data2[0]" output="ram_32k_x1.data2"/>
          <direct name="write_enable2" input="ram.we2" output="ram_32k_x1.we2"/>
          <direct name="read_enable2" input="ram.re2" output="ram_32k_x1.re2"/>
          <direct name="read2" input="ram_32k_x1.out2" output="ram.out2[0]"/>
          <direct name="clocking2" input="ram.clk2" output="ram_32k_x1.clk2"/>
        </interconnect>
      </mode>
    </pb_type>

    <!-- One product of 36 by 36 bits, two of 18 by 18, or four of 9 by 9. -->
    <pb_type name="multiplier">
      <input name="a" num_pins="36"/>
      <input name="b" num_pins="36"/>
      <output name="out" num_pins="72"/>

      <mode name="quarters">
        <pb_type name="multiply9" blif_model=".subckt multiply" num_pb="4">
          <input name="a" num_pins="9"/>
          <input name="b" num_pins="9"/>
          <output name="out" num_pins="18"/>
          <delay_constant max="1.6e-9" in_port="multiply9.a" out_port="multiply9.out"/>
          <delay_constant max="1.6e-9" in_port="multiply9.b" out_port="multiply9.out"/>
        </pb_type>
        <interconnect>
          <direct name="multiplicands" input="multiplier.a" output="multiply9[3:0].a"/>
          <direct name="multipliers" input="multiplier.b" output="multiply9[3:0].b"/>
          <direct name="products" input="multiply9[3:0].out" output="multiplier.out"/>
        </interconnect>
      </mode>

      <mode name="halves">
        <pb_type name="multiply18" blif_model=".subckt multiply" num_pb="2">
          <input name="a" num_pins="18"/>
          <input name="b" num_pins="18"/>
          <output name="out" num_pins="36"/>
          <delay_constant max="2.2e-9" in_port="multiply18.a" out_port="multiply18.out"/>
          <delay_constant max="2.2e-9" in_port="multiply18.b" out_port="multiply18.out"/>
        </pb_type>
        <interconnect>
          <direct name="multiplicands" input="multiplier.a" output="multiply18[1:0].a"/>
          <direct name="multipliers" input="multiplier.b" output="multiply18[1:0].b"/>
          <direct name="products" input="multiply18[1:0].out" output="multiplier.out"/>
        </interconnect>
      </mode>

      <mode name="whole">
        <pb_type name="multiply36" blif_model=".subckt multiply" num_pb="1">
          <input name="a" num_pins="36"/>
          <input name="b" num_pins="36"/>
          <output name="out" num_pins="72"/>
          <delay_constant max="3.1e-9" in_port="multiply36.a" out_port="multiply36.out"/>
          <delay_constant max="3.1e-9" in_port="multiply36.b" out_port="multiply36.out"/>
        </pb_type>
        <interconnect>
          <direct name="multiplicands" input="multiplier.a" output="multiply36.a"/>
          <direct name="multipliers" input="multiplier.b" output="multiply36.b"/>
          <direct name="products" input="multiply36.out" output="multiplier.out"/>
        </interconnect>
      </mode>
    </pb_type>
  </complexblocklist>
</architecture>
