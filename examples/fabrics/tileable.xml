<!--
  A small tileable fabric whose metadata names its configuration bits, for FASM. A logic block has two
  elements of a 4-input LUT and a flip-flop. Each LUT input picks one of the block's six inputs or one
  of the two elements. The delays describe no real device.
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
        <input name="in" num_pins="6" equivalent="full"/>
        <output name="out" num_pins="2" equivalent="instance"/>
        <clock name="clk" num_pins="1"/>
        <pinlocations pattern="spread"/>
      </sub_tile>
    </tile>
  </tiles>

  <layout tileable="true">
    <!-- The chip: each tile gives its features a prefix. -->
    <fixed_layout name="chip" width="5" height="5">
      <single type="io" x="0" y="1" priority="1"><metadata><meta name="fasm_prefix">X0Y1.PAD0 X0Y1.PAD1</meta></metadata></single>
      <single type="io" x="0" y="2" priority="1"><metadata><meta name="fasm_prefix">X0Y2.PAD0 X0Y2.PAD1</meta></metadata></single>
      <single type="io" x="0" y="3" priority="1"><metadata><meta name="fasm_prefix">X0Y3.PAD0 X0Y3.PAD1</meta></metadata></single>
      <single type="io" x="1" y="0" priority="1"><metadata><meta name="fasm_prefix">X1Y0.PAD0 X1Y0.PAD1</meta></metadata></single>
      <single type="clb" x="1" y="1" priority="1"><metadata><meta name="fasm_prefix">X1Y1</meta></metadata></single>
      <single type="clb" x="1" y="2" priority="1"><metadata><meta name="fasm_prefix">X1Y2</meta></metadata></single>
      <single type="clb" x="1" y="3" priority="1"><metadata><meta name="fasm_prefix">X1Y3</meta></metadata></single>
      <single type="io" x="1" y="4" priority="1"><metadata><meta name="fasm_prefix">X1Y4.PAD0 X1Y4.PAD1</meta></metadata></single>
      <single type="io" x="2" y="0" priority="1"><metadata><meta name="fasm_prefix">X2Y0.PAD0 X2Y0.PAD1</meta></metadata></single>
      <single type="clb" x="2" y="1" priority="1"><metadata><meta name="fasm_prefix">X2Y1</meta></metadata></single>
      <single type="clb" x="2" y="2" priority="1"><metadata><meta name="fasm_prefix">X2Y2</meta></metadata></single>
      <single type="clb" x="2" y="3" priority="1"><metadata><meta name="fasm_prefix">X2Y3</meta></metadata></single>
      <single type="io" x="2" y="4" priority="1"><metadata><meta name="fasm_prefix">X2Y4.PAD0 X2Y4.PAD1</meta></metadata></single>
      <single type="io" x="3" y="0" priority="1"><metadata><meta name="fasm_prefix">X3Y0.PAD0 X3Y0.PAD1</meta></metadata></single>
      <single type="clb" x="3" y="1" priority="1"><metadata><meta name="fasm_prefix">X3Y1</meta></metadata></single>
      <single type="clb" x="3" y="2" priority="1"><metadata><meta name="fasm_prefix">X3Y2</meta></metadata></single>
      <single type="clb" x="3" y="3" priority="1"><metadata><meta name="fasm_prefix">X3Y3</meta></metadata></single>
      <single type="io" x="3" y="4" priority="1"><metadata><meta name="fasm_prefix">X3Y4.PAD0 X3Y4.PAD1</meta></metadata></single>
      <single type="io" x="4" y="1" priority="1"><metadata><meta name="fasm_prefix">X4Y1.PAD0 X4Y1.PAD1</meta></metadata></single>
      <single type="io" x="4" y="2" priority="1"><metadata><meta name="fasm_prefix">X4Y2.PAD0 X4Y2.PAD1</meta></metadata></single>
      <single type="io" x="4" y="3" priority="1"><metadata><meta name="fasm_prefix">X4Y3.PAD0 X4Y3.PAD1</meta></metadata></single>
    </fixed_layout>
    <!-- For larger designs, which cannot be programmed. -->
    <auto_layout aspect_ratio="1">
      <fill type="clb" priority="1"/>
      <perimeter type="io" priority="2"/>
      <corners type="EMPTY" priority="3"/>
    </auto_layout>
  </layout>

  <device>
    <switch_block type="wilton" fs="3"/>
    <connection_block input_switch_name="input_mux"/>
    <default_fc in_type="frac" in_val="0.5" out_type="frac" out_val="0.5"/>
    <!-- VPR demands these two for its area estimate. -->
    <sizing R_minW_nmos="4000" R_minW_pmos="9000"/>
    <area grid_logic_tile_area="0"/>
    <chan_width_distr>
      <x distr="uniform" peak="1"/>
      <y distr="uniform" peak="1"/>
    </chan_width_distr>
  </device>

  <switchlist>
    <switch name="wire_mux" type="mux" R="400" Cin="1e-15" Cout="4e-15" Tdel="80e-12"/>
    <switch name="input_mux" type="mux" R="0" Cin="1e-15" Cout="0" Tdel="100e-12"/>
  </switchlist>

  <segmentlist>
    <segment name="short" type="unidir" length="1" freq="1" Rmetal="20" Cmetal="10e-15">
      <mux name="wire_mux"/>
      <sb type="pattern">1 1</sb>
      <cb type="pattern">1</cb>
    </segment>
    <segment name="double" type="unidir" length="2" freq="1" Rmetal="20" Cmetal="10e-15">
      <mux name="wire_mux"/>
      <sb type="pattern">1 1 1</sb>
      <cb type="pattern">1 1</cb>
    </segment>
  </segmentlist>

  <complexblocklist>
    <pb_type name="io">
      <input name="to_pad" num_pins="1"/>
      <output name="from_pad" num_pins="1"/>
      <mode name="input">
        <metadata><meta name="fasm_features">IN</meta></metadata>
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
        <metadata><meta name="fasm_features">OUT</meta></metadata>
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
      <input name="in" num_pins="6" equivalent="full"/>
      <output name="out" num_pins="2" equivalent="instance"/>
      <clock name="clk" num_pins="1"/>
      <pb_type name="element" num_pb="2">
        <input name="in" num_pins="8"/>
        <output name="out" num_pins="1"/>
        <clock name="clk" num_pins="1"/>
        <metadata><meta name="fasm_prefix">E0 E1</meta></metadata>
        <pb_type name="lut4" blif_model=".names" class="lut" num_pb="1">
          <input name="in" num_pins="4" port_class="lut_in"/>
          <output name="out" num_pins="1" port_class="lut_out"/>
          <delay_constant max="600e-12" in_port="lut4.in" out_port="lut4.out"/>
          <metadata>
            <meta name="fasm_type">LUT</meta>
            <meta name="fasm_lut">INIT[15:0]</meta>
          </metadata>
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
          <mux name="pick0" input="element.in[0] element.in[1] element.in[2] element.in[3] element.in[4] element.in[5] element.in[6] element.in[7]" output="lut4.in[0]">
            <metadata>
              <meta name="fasm_mux">
                element.in[0] : A0.S0
                element.in[1] : A0.S1
                element.in[2] : A0.S2
                element.in[3] : A0.S3
                element.in[4] : A0.S4
                element.in[5] : A0.S5
                element.in[6] : A0.S6
                element.in[7] : A0.S7
              </meta>
            </metadata>
          </mux>
          <mux name="pick1" input="element.in[0] element.in[1] element.in[2] element.in[3] element.in[4] element.in[5] element.in[6] element.in[7]" output="lut4.in[1]">
            <metadata>
              <meta name="fasm_mux">
                element.in[0] : A1.S0
                element.in[1] : A1.S1
                element.in[2] : A1.S2
                element.in[3] : A1.S3
                element.in[4] : A1.S4
                element.in[5] : A1.S5
                element.in[6] : A1.S6
                element.in[7] : A1.S7
              </meta>
            </metadata>
          </mux>
          <mux name="pick2" input="element.in[0] element.in[1] element.in[2] element.in[3] element.in[4] element.in[5] element.in[6] element.in[7]" output="lut4.in[2]">
            <metadata>
              <meta name="fasm_mux">
                element.in[0] : A2.S0
                element.in[1] : A2.S1
                element.in[2] : A2.S2
                element.in[3] : A2.S3
                element.in[4] : A2.S4
                element.in[5] : A2.S5
                element.in[6] : A2.S6
                element.in[7] : A2.S7
              </meta>
            </metadata>
          </mux>
          <mux name="pick3" input="element.in[0] element.in[1] element.in[2] element.in[3] element.in[4] element.in[5] element.in[6] element.in[7]" output="lut4.in[3]">
            <metadata>
              <meta name="fasm_mux">
                element.in[0] : A3.S0
                element.in[1] : A3.S1
                element.in[2] : A3.S2
                element.in[3] : A3.S3
                element.in[4] : A3.S4
                element.in[5] : A3.S5
                element.in[6] : A3.S6
                element.in[7] : A3.S7
              </meta>
            </metadata>
          </mux>
          <direct name="capture" input="lut4.out" output="reg.D">
            <pack_pattern name="registered_lut" in_port="lut4.out" out_port="reg.D"/>
          </direct>
          <direct name="clocking" input="element.clk" output="reg.clk"/>
          <mux name="bypass" input="lut4.out reg.Q" output="element.out">
            <metadata>
              <meta name="fasm_mux">
                lut4.out : NULL
                reg.Q : REGISTERED
              </meta>
            </metadata>
          </mux>
        </interconnect>
      </pb_type>
      <interconnect>
        <direct name="in0" input="clb.in" output="element[0].in[5:0]"/>
        <direct name="in1" input="clb.in" output="element[1].in[5:0]"/>
        <direct name="back0" input="element.out" output="element[0].in[7:6]"/>
        <direct name="back1" input="element.out" output="element[1].in[7:6]"/>
        <complete name="clocking" input="clb.clk" output="element.clk"/>
        <direct name="results" input="element.out" output="clb.out"/>
      </interconnect>
    </pb_type>
  </complexblocklist>
</architecture>
