<!--
  The template of RandomFabric. It replaces each word in braces by a value, and keeps a line that
  starts with features in brackets only if the variant has them all, and none that has a "!".
-->
<architecture>
  <models>
[adders]    <model name="adder">
[adders]      <input_ports><port name="a" combinational_sink_ports="sumout cout"/><port name="b" combinational_sink_ports="sumout cout"/><port name="cin" combinational_sink_ports="sumout cout"/></input_ports>
[adders]      <output_ports><port name="sumout"/><port name="cout"/></output_ports>
[adders]    </model>
[hard]    <model name="gate"><input_ports><port name="in" combinational_sink_ports="out"/></input_ports><output_ports><port name="out"/></output_ports></model>
[hard]    <model name="sensor"><input_ports><port name="in"/></input_ports><output_ports><port name="out"/></output_ports></model>
[hard]    <model name="clock_buffer"><input_ports><port name="in" is_clock="1" combinational_sink_ports="out"/></input_ports><output_ports><port name="out"/></output_ports></model>
[hard]    <model name="toggle"><input_ports><port name="clear" clock="clk"/><port name="clk" is_clock="1"/></input_ports><output_ports><port name="out" clock="clk"/></output_ports></model>
[hard]    <model name="single_port_ram">
[hard]      <input_ports><port name="addr" clock="clk"/><port name="data" clock="clk"/><port name="we" clock="clk"/><port name="clk" is_clock="1"/></input_ports>
[hard]      <output_ports><port name="out" clock="clk"/></output_ports>
[hard]    </model>
  </models>

  <tiles>
    <tile name="io">
      <sub_tile name="io" capacity="{pads}">
        <equivalent_sites><site pb_type="io"/></equivalent_sites>
        <input name="to_pad" num_pins="1"/>
        <output name="from_pad" num_pins="1"/>
        <fc in_type="frac" in_val="{fcIn}" out_type="frac" out_val="{fcOut}"/>
        <pinlocations pattern="custom">
          <loc side="top">io.to_pad io.from_pad</loc>
          <loc side="right">io.to_pad io.from_pad</loc>
          <loc side="bottom">io.to_pad io.from_pad</loc>
          <loc side="left">io.to_pad io.from_pad</loc>
        </pinlocations>
      </sub_tile>
    </tile>
    <tile name="clb" height="{clbHeight}">
      <sub_tile name="clb">
        <equivalent_sites><site pb_type="clb"/></equivalent_sites>
[cascade]        <input name="cascade_in" num_pins="1"/>
[global]        <input name="global" num_pins="1" is_non_clock_global="true"/>
        <input name="in" num_pins="{inputs}" equivalent="{inputEquivalence}"/>
[adders]        <input name="cin" num_pins="{chains}"/>
[cascade]        <output name="cascade_out" num_pins="1"/>
        <output name="out" num_pins="{elements}" equivalent="{outputEquivalence}"/>
[adders]        <output name="cout" num_pins="{chains}"/>
[adders tap]        <output name="tap" num_pins="{chains}"/>
        <clock name="clk" num_pins="{clocks}"/>
        <fc in_type="frac" in_val="{fcIn}" out_type="frac" out_val="{fcOut}">
[cascade]          <fc_override port_name="cascade_in" fc_type="abs" fc_val="0"/>
[cascade]          <fc_override port_name="cascade_out" fc_type="abs" fc_val="0"/>
[adders]          <fc_override port_name="cin" fc_type="abs" fc_val="0"/>
[adders]          <fc_override port_name="cout" fc_type="abs" fc_val="0"/>
        </fc>
        <pinlocations pattern="spread"/>
      </sub_tile>
    </tile>
[hard]    <tile name="hard" height="{hardHeight}">
[hard]      <sub_tile name="hard" capacity="{hardCapacity}">
[hard]        <equivalent_sites><site pb_type="hard"/></equivalent_sites>
[hard]        <input name="in" num_pins="5" equivalent="{hardEquivalence}"/>
[hard reset]        <input name="reset" num_pins="1" is_non_clock_global="true"/>
[hard]        <output name="out" num_pins="2"/>
[hard]        <clock name="clk" num_pins="1"/>
[hard]        <fc in_type="frac" in_val="{fcIn}" out_type="frac" out_val="{fcOut}"/>
[hard]        <pinlocations pattern="spread"/>
[hard]      </sub_tile>
[hard]    </tile>
  </tiles>

  <layout>
    <auto_layout aspect_ratio="{aspect}">
      <fill type="clb" priority="1"/>
[hard]      <col type="hard" startx="2" repeatx="3" starty="1" priority="2"/>
      <perimeter type="io" priority="5"/>
      <corners type="EMPTY" priority="6"/>
    </auto_layout>
  </layout>

  <device>
    <switch_block type="{switchBlock}" fs="3"/>
    <connection_block input_switch_name="input_mux"/>
    <sizing R_minW_nmos="4000" R_minW_pmos="9000"/>
    <area grid_logic_tile_area="0"/>
    <chan_width_distr><x distr="uniform" peak="1"/><y distr="uniform" peak="1"/></chan_width_distr>
  </device>

  <switchlist>
    <switch name="mux" type="mux" R="500" Cin="1e-15" Cout="4e-15" Tdel="60e-12"/>
    <switch name="buffer" type="tristate" R="500" Cin="5e-15" Cout="8e-15" Tdel="90e-12"/>
    <switch name="pass" type="pass_gate" R="700" Cin="5e-15" Cout="5e-15" Tdel="0"/>
    <switch name="input_mux" type="mux" R="0" Cin="2e-15" Cout="0" Tdel="100e-12"/>
  </switchlist>

  <segmentlist>
    <segment name="wire" type="{direction}" length="{length}" freq="1" Rmetal="50" Cmetal="20e-15">
[unidir]      <mux name="mux"/>
[!unidir]      <wire_switch name="{wireSwitch}"/>
[!unidir]      <opin_switch name="buffer"/>
      <sb type="pattern">1 {ones}</sb>
      <cb type="pattern">{ones}</cb>
    </segment>
  </segmentlist>

  <directlist>
[adders]    <direct name="carry" from_pin="clb.cout" to_pin="clb.cin" x_offset="0" y_offset="{carryOffset}" z_offset="0"/>
[cascade link]    <direct name="cascade" from_pin="clb.cascade_out" to_pin="clb.cascade_in" x_offset="1" y_offset="0" z_offset="0"/>
  </directlist>

  <complexblocklist>
    <pb_type name="io">
      <input name="to_pad" num_pins="1"/>
      <output name="from_pad" num_pins="1"/>
      <mode name="input">
        <pb_type name="receiver" blif_model=".input" num_pb="1"><output name="inpad" num_pins="1"/></pb_type>
        <interconnect><direct name="receive" input="receiver.inpad" output="io.from_pad"/></interconnect>
      </mode>
      <mode name="output">
        <pb_type name="driver" blif_model=".output" num_pb="1"><input name="outpad" num_pins="1"/></pb_type>
        <interconnect><direct name="drive" input="io.to_pad" output="driver.outpad"/></interconnect>
      </mode>
    </pb_type>

    <pb_type name="clb">
[cascade]      <input name="cascade_in" num_pins="1"/>
[global]      <input name="global" num_pins="1" is_non_clock_global="true"/>
      <input name="in" num_pins="{inputs}" equivalent="{inputEquivalence}"/>
[adders]      <input name="cin" num_pins="{chains}"/>
[cascade]      <output name="cascade_out" num_pins="1"/>
      <output name="out" num_pins="{elements}" equivalent="{outputEquivalence}"/>
[adders]      <output name="cout" num_pins="{chains}"/>
[adders tap]      <output name="tap" num_pins="{chains}"/>
      <clock name="clk" num_pins="{clocks}"/>
      <pb_type name="element" num_pb="{elements}">
        <input name="in" num_pins="{lutSize}"/>
[adders]        <input name="cin" num_pins="1"/>
        <output name="out" num_pins="1"/>
[adders]        <output name="cout" num_pins="1"/>
        <clock name="clk" num_pins="1"/>
        <pb_type name="table" blif_model=".names" class="lut" num_pb="1">
          <input name="in" num_pins="{lutSize}" port_class="lut_in"/>
          <output name="out" num_pins="1" port_class="lut_out"/>
          <delay_matrix type="max" in_port="table.in" out_port="table.out">{lutDelays}</delay_matrix>
        </pb_type>
        <pb_type name="reg" blif_model=".latch" class="flipflop" num_pb="1">
          <input name="D" num_pins="1" port_class="D"/>
          <output name="Q" num_pins="1" port_class="Q"/>
          <clock name="clk" num_pins="1" port_class="clock"/>
          <T_setup value="60e-12" port="reg.D" clock="clk"/>
          <T_clock_to_Q max="120e-12" port="reg.Q" clock="clk"/>
        </pb_type>
[adders]        <pb_type name="adder" blif_model=".subckt adder" num_pb="1">
[adders]          <input name="a" num_pins="1"/><input name="b" num_pins="1"/><input name="cin" num_pins="1"/>
[adders]          <output name="sumout" num_pins="1"/><output name="cout" num_pins="1"/>
[adders]          <delay_constant max="100e-12" in_port="adder.a adder.b adder.cin" out_port="adder.sumout"/>
[adders]          <delay_constant max="30e-12" in_port="adder.a adder.b adder.cin" out_port="adder.cout"/>
[adders]        </pb_type>
        <interconnect>
          <direct name="operands" input="element.in" output="table.in"/>
[!bypass]          <direct name="capture" input="table.out" output="reg.D"><pack_pattern name="registered" in_port="table.out" out_port="reg.D"/></direct>
[bypass]          <mux name="capture" input="table.out element.in[0]" output="reg.D"/>
          <direct name="clocking" input="element.clk" output="reg.clk"/>
[!adders]          <mux name="result" input="table.out reg.Q" output="element.out"/>
[adders]          <mux name="result" input="table.out reg.Q adder.sumout" output="element.out"/>
[adders]          <direct name="a" input="element.in[0]" output="adder.a"/>
[adders]          <direct name="b" input="element.in[1]" output="adder.b"/>
[adders]          <direct name="carry_in" input="element.cin" output="adder.cin"><pack_pattern name="chain" in_port="element.cin" out_port="adder.cin"/></direct>
[adders]          <direct name="carry_out" input="adder.cout" output="element.cout"><pack_pattern name="chain" in_port="adder.cout" out_port="element.cout"/></direct>
        </interconnect>
      </pb_type>
      <interconnect>
        {interconnect}
        <complete name="clocking" input="clb.clk" output="element[{lastElement}:0].clk"/>
[cascade]        <direct name="cascade" input="element[0].out" output="clb.cascade_out"/>
[outputCrossbar]        <complete name="results" input="element[{lastElement}:0].out" output="clb.out"/>
[!outputCrossbar]        <direct name="results" input="element[{lastElement}:0].out" output="clb.out"/>
      </interconnect>
    </pb_type>

[hard]    <pb_type name="hard">
[hard]      <input name="in" num_pins="5" equivalent="{hardEquivalence}"/>
[hard reset]      <input name="reset" num_pins="1" is_non_clock_global="true"/>
[hard]      <output name="out" num_pins="2"/>
[hard]      <clock name="clk" num_pins="1"/>
[hard]      <mode name="logic">
[hard]        <pb_type name="gate" blif_model=".subckt gate" num_pb="1">
[hard]          <input name="in" num_pins="2"/><output name="out" num_pins="1"/>
[hard]          <delay_constant max="400e-12" in_port="gate.in" out_port="gate.out"/>
[hard]        </pb_type>
[hard]        <pb_type name="sensor" blif_model=".subckt sensor" num_pb="1"><input name="in" num_pins="2"/><output name="out" num_pins="1"/></pb_type>
[hard]        <interconnect>
[hard]          <direct name="gate_in" input="hard.in[1:0]" output="gate.in"/>
[hard]          <direct name="sensor_in" input="hard.in[3:2]" output="sensor.in"/>
[hard]          <direct name="results" input="{gate.out sensor.out}" output="hard.out"/>
[hard]        </interconnect>
[hard]      </mode>
[hard]      <mode name="clocked">
[hard]        <pb_type name="clock_buffer" blif_model=".subckt clock_buffer" num_pb="1">
[hard]          <clock name="in" num_pins="1"/><output name="out" num_pins="1"/>
[hard]          <delay_constant max="500e-12" in_port="clock_buffer.in" out_port="clock_buffer.out"/>
[hard]        </pb_type>
[hard]        <pb_type name="toggle" blif_model=".subckt toggle" num_pb="1">
[hard]          <input name="clear" num_pins="1"/><output name="out" num_pins="1"/><clock name="clk" num_pins="1"/>
[hard]          <T_setup value="80e-12" port="toggle.clear" clock="clk"/>
[hard]          <T_clock_to_Q max="150e-12" port="toggle.out" clock="clk"/>
[hard]        </pb_type>
[hard]        <interconnect>
[hard]          <complete name="clocking" input="hard.clk" output="clock_buffer.in toggle.clk"/>
[hard reset]          <direct name="clear" input="hard.reset" output="toggle.clear"/>
[hard !reset]          <direct name="clear" input="hard.in[0]" output="toggle.clear"/>
[hard]          <direct name="results" input="{clock_buffer.out toggle.out}" output="hard.out"/>
[hard]        </interconnect>
[hard]      </mode>
[hard]      <mode name="memory">
[hard]        <pb_type name="ram" blif_model=".subckt single_port_ram" class="memory" num_pb="1">
[hard]          <input name="addr" num_pins="2" port_class="address"/>
[hard]          <input name="data" num_pins="2" port_class="data_in"/>
[hard]          <input name="we" num_pins="1" port_class="write_en"/>
[hard]          <output name="out" num_pins="2" port_class="data_out"/>
[hard]          <clock name="clk" num_pins="1" port_class="clock"/>
[hard]          <T_setup value="200e-12" port="ram.addr" clock="clk"/>
[hard]          <T_setup value="200e-12" port="ram.data" clock="clk"/>
[hard]          <T_setup value="200e-12" port="ram.we" clock="clk"/>
[hard]          <T_clock_to_Q max="900e-12" port="ram.out" clock="clk"/>
[hard]        </pb_type>
[hard]        <interconnect>
[hard]          <direct name="address" input="hard.in[1:0]" output="ram.addr"/>
[hard]          <direct name="write" input="hard.in[3:2]" output="ram.data"/>
[hard]          <direct name="enable" input="hard.in[4]" output="ram.we"/>
[hard]          <direct name="read" input="ram.out" output="hard.out"/>
[hard]          <direct name="clocking" input="hard.clk" output="ram.clk"/>
[hard]        </interconnect>
[hard]      </mode>
[hard]    </pb_type>
  </complexblocklist>
</architecture>
