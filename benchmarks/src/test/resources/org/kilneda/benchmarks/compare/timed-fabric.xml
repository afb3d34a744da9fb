<!--
  A small architecture with every kind of timing arc. Each {N} stands for a delay of at most N ps,
  which OpenStaTest gives a least value too.
-->
<architecture>
  <models>
    <model name="adder">
      <input_ports>
        <port name="a" combinational_sink_ports="sumout cout"/>
        <port name="b" combinational_sink_ports="sumout cout"/>
      </input_ports>
      <output_ports><port name="sumout"/><port name="cout"/></output_ports>
    </model>
    <model name="clock_buffer">
      <input_ports><port name="in" is_clock="1" combinational_sink_ports="out"/></input_ports>
      <output_ports><port name="out"/></output_ports>
    </model>
    <model name="cleared">
      <input_ports>
        <port name="d" clock="clk"/><port name="aclr" clock="clk"/><port name="clk" is_clock="1"/>
      </input_ports>
      <output_ports><port name="q" clock="clk"/></output_ports>
    </model>
    <model name="pipeline">
      <input_ports>
        <port name="held" clock="clk" combinational_sink_ports="late early"/>
        <port name="direct" combinational_sink_ports="late early"/>
        <port name="clk" is_clock="1"/>
      </input_ports>
      <output_ports><port name="late" clock="clk"/><port name="early"/></output_ports>
    </model>
  </models>

  <tiles>
    <tile name="io">
      <sub_tile name="io" capacity="3">
        <equivalent_sites><site pb_type="io"/></equivalent_sites>
        <input name="in" num_pins="1"/><output name="out" num_pins="1"/>
        <fc in_type="frac" in_val="0.5" out_type="frac" out_val="0.5"/>
        <pinlocations pattern="custom">
          <loc side="top">io.in io.out</loc><loc side="right">io.in io.out</loc>
          <loc side="bottom">io.in io.out</loc><loc side="left">io.in io.out</loc>
        </pinlocations>
      </sub_tile>
    </tile>
    <tile name="clb">
      <sub_tile name="clb">
        <equivalent_sites><site pb_type="clb"/></equivalent_sites>
        <input name="in" num_pins="10" equivalent="full"/><output name="out" num_pins="4"/>
        <clock name="clk" num_pins="2"/>
        <fc in_type="frac" in_val="0.5" out_type="frac" out_val="0.5"/>
        <pinlocations pattern="spread"/>
      </sub_tile>
    </tile>
    <tile name="hard">
      <sub_tile name="hard">
        <equivalent_sites><site pb_type="hard"/></equivalent_sites>
        <input name="in" num_pins="2"/><output name="out" num_pins="2"/>
        <clock name="clk" num_pins="1"/>
        <fc in_type="frac" in_val="0.5" out_type="frac" out_val="0.5"/>
        <pinlocations pattern="spread"/>
      </sub_tile>
    </tile>
  </tiles>

  <layout>
    <auto_layout aspect_ratio="1">
      <fill type="clb" priority="1"/>
      <col type="hard" startx="2" repeatx="3" starty="1" priority="2"/>
      <perimeter type="io" priority="5"/>
      <corners type="EMPTY" priority="6"/>
    </auto_layout>
  </layout>

  <device>
    <switch_block type="wilton" fs="3"/>
    <connection_block input_switch_name="input"/>
    <sizing R_minW_nmos="4000" R_minW_pmos="9000"/>
    <area grid_logic_tile_area="0"/>
    <chan_width_distr><x distr="uniform" peak="1"/><y distr="uniform" peak="1"/></chan_width_distr>
  </device>

  <switchlist>
    <switch name="mux" type="mux" R="500" Cin="1e-15" Cout="4e-15" Tdel="61e-12"/>
    <switch name="input" type="mux" R="0" Cin="2e-15" Cout="0" Tdel="83e-12"/>
  </switchlist>

  <segmentlist>
    <segment name="wire" type="unidir" length="1" freq="1" Rmetal="50" Cmetal="20e-15">
      <mux name="mux"/><sb type="pattern">1 1</sb><cb type="pattern">1</cb>
    </segment>
  </segmentlist>

  <complexblocklist>
    <pb_type name="io">
      <input name="in" num_pins="1"/><output name="out" num_pins="1"/>
      <mode name="input">
        <pb_type name="pad" blif_model=".input" num_pb="1"><output name="inpad" num_pins="1"/></pb_type>
        <interconnect>
          <direct name="receive" input="pad.inpad" output="io.out">
            <delay_constant {43} in_port="pad.inpad" out_port="io.out"/>
          </direct>
        </interconnect>
      </mode>
      <mode name="output">
        <pb_type name="pad" blif_model=".output" num_pb="1"><input name="outpad" num_pins="1"/></pb_type>
        <interconnect>
          <direct name="drive" input="io.in" output="pad.outpad">
            <delay_constant {29} in_port="io.in" out_port="pad.outpad"/>
          </direct>
        </interconnect>
      </mode>
    </pb_type>

    <pb_type name="clb">
      <input name="in" num_pins="10" equivalent="full"/><output name="out" num_pins="4"/>
      <clock name="clk" num_pins="2"/>
      <pb_type name="ble" num_pb="4">
        <input name="in" num_pins="4"/><output name="out" num_pins="1"/><clock name="clk" num_pins="1"/>
        <pb_type name="lut" blif_model=".names" class="lut" num_pb="1">
          <input name="in" num_pins="4" port_class="lut_in"/>
          <output name="out" num_pins="1" port_class="lut_out"/>
          <delay_constant {170} in_port="lut.in[1:0]" out_port="lut.out"/>
          <delay_constant {260} in_port="lut.in[3:2]" out_port="lut.out"/>
        </pb_type>
        <pb_type name="ff" blif_model=".latch" class="flipflop" num_pb="1">
          <input name="D" num_pins="1" port_class="D"/><output name="Q" num_pins="1" port_class="Q"/>
          <clock name="clk" num_pins="1" port_class="clock"/>
          <T_setup value="66e-12" port="ff.D" clock="clk"/>
          <T_hold value="37e-12" port="ff.D" clock="clk"/>
          <T_clock_to_Q {124} port="ff.Q" clock="clk"/>
        </pb_type>
        <interconnect>
          <direct name="operands" input="ble.in" output="lut.in"/>
          <direct name="capture" input="lut.out" output="ff.D">
            <pack_pattern name="registered" in_port="lut.out" out_port="ff.D"/>
          </direct>
          <direct name="clocking" input="ble.clk" output="ff.clk"/>
          <mux name="result" input="lut.out ff.Q" output="ble.out">
            <delay_constant {25} in_port="lut.out ff.Q" out_port="ble.out"/>
          </mux>
        </interconnect>
      </pb_type>
      <interconnect>
        <complete name="crossbar" input="clb.in ble[3:0].out" output="ble[3:0].in">
          <delay_constant {95} in_port="clb.in ble[3:0].out" out_port="ble[3:0].in"/>
        </complete>
        <complete name="clocks" input="clb.clk" output="ble[3:0].clk">
          <delay_constant {31} in_port="clb.clk" out_port="ble[3:0].clk"/>
        </complete>
        <direct name="results" input="ble[3:0].out" output="clb.out"/>
      </interconnect>
    </pb_type>

    <pb_type name="hard">
      <input name="in" num_pins="2"/><output name="out" num_pins="2"/><clock name="clk" num_pins="1"/>
      <mode name="adder">
        <pb_type name="add" blif_model=".subckt adder" num_pb="1">
          <input name="a" num_pins="1"/><input name="b" num_pins="1"/>
          <output name="sumout" num_pins="1"/><output name="cout" num_pins="1"/>
          <delay_constant {300} in_port="add.a add.b" out_port="add.sumout"/>
          <delay_constant {110} in_port="add.a add.b" out_port="add.cout"/>
        </pb_type>
        <interconnect>
          <direct name="first" input="hard.in[0]" output="add.a"/>
          <direct name="second" input="hard.in[1]" output="add.b"/>
          <direct name="low" input="add.sumout" output="hard.out[0]"/>
          <direct name="high" input="add.cout" output="hard.out[1]"/>
        </interconnect>
      </mode>
      <mode name="clock_buffer">
        <pb_type name="buffer" blif_model=".subckt clock_buffer" num_pb="1">
          <clock name="in" num_pins="1"/><output name="out" num_pins="1"/>
          <delay_constant {150} in_port="buffer.in" out_port="buffer.out"/>
        </pb_type>
        <interconnect>
          <direct name="clocking" input="hard.clk" output="buffer.in"/>
          <direct name="results" input="buffer.out" output="hard.out[0]"/>
        </interconnect>
      </mode>
      <mode name="cleared">
        <pb_type name="reg" blif_model=".subckt cleared" num_pb="1">
          <input name="d" num_pins="1"/><input name="aclr" num_pins="1"/>
          <output name="q" num_pins="2"/><clock name="clk" num_pins="1"/>
          <T_setup value="90e-12" port="reg.d" clock="clk"/>
          <T_hold value="-20e-12" port="reg.d" clock="clk"/>
          <T_setup value="210e-12" port="reg.aclr" clock="clk"/>
          <T_hold value="140e-12" port="reg.aclr" clock="clk"/>
          <T_clock_to_Q {180} port="reg.q" clock="clk"/>
        </pb_type>
        <interconnect>
          <direct name="first" input="hard.in[0]" output="reg.d"/>
          <direct name="second" input="hard.in[1]" output="reg.aclr"/>
          <direct name="clocking" input="hard.clk" output="reg.clk"/>
          <direct name="results" input="reg.q" output="hard.out"/>
        </interconnect>
      </mode>
      <mode name="pipeline">
        <pb_type name="pipe" blif_model=".subckt pipeline" num_pb="1">
          <input name="held" num_pins="1"/><input name="direct" num_pins="1"/>
          <output name="late" num_pins="1"/><output name="early" num_pins="1"/>
          <clock name="clk" num_pins="1"/>
          <T_setup value="55e-12" port="pipe.held" clock="clk"/>
          <T_hold value="45e-12" port="pipe.held" clock="clk"/>
          <T_clock_to_Q {135} port="pipe.held" clock="clk"/>
          <delay_constant {740} in_port="pipe.held" out_port="pipe.late pipe.early"/>
          <delay_constant {410} in_port="pipe.direct" out_port="pipe.late pipe.early"/>
          <T_setup value="75e-12" port="pipe.late" clock="clk"/>
          <T_hold value="15e-12" port="pipe.late" clock="clk"/>
          <T_clock_to_Q {205} port="pipe.late" clock="clk"/>
        </pb_type>
        <interconnect>
          <direct name="first" input="hard.in[0]" output="pipe.held"/>
          <direct name="second" input="hard.in[1]" output="pipe.direct"/>
          <direct name="clocking" input="hard.clk" output="pipe.clk"/>
          <direct name="low" input="pipe.late" output="hard.out[0]"/>
          <direct name="high" input="pipe.early" output="hard.out[1]"/>
        </interconnect>
      </mode>
    </pb_type>
  </complexblocklist>
</architecture>
