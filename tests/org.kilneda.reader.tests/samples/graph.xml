<rr_graph tool_name="kiln" tool_comment="Generated from arch file fabric.xml">
	<channels>
		<channel chan_width_max="4" x_min="4" y_min="4" x_max="4" y_max="4"/>
		<x_list index="0" info="4"/>
		<x_list index="1" info="4"/>
		<x_list index="2" info="4"/>
		<y_list index="0" info="4"/>
		<y_list index="1" info="4"/>
		<y_list index="2" info="4"/>
		<y_list index="3" info="4"/>
	</channels>
	<switches>
		<switch id="0" name="__vpr_delayless_switch__" type="mux">
			<timing R="0" Cin="0" Cout="0" Cinternal="0" Tdel="0"/>
			<sizing mux_trans_size="0" buf_size="0"/>
		</switch>
		<switch id="1" name="driver" type="mux">
			<timing R="100" Cin="1.0E-15" Cout="2.0E-15" Cinternal="3.0E-15" Tdel="5.0E-11"/>
			<sizing mux_trans_size="1" buf_size="8"/>
		</switch>
		<switch id="2" name="tap" type="mux">
			<timing R="0" Cin="0" Cout="0" Cinternal="0" Tdel="7.0E-11"/>
			<sizing mux_trans_size="1" buf_size="0"/>
		</switch>
	</switches>
	<segments>
		<segment id="0" name="unnamed_segment_0" length="1">
			<timing R_per_meter="10" C_per_meter="1.0E-14"/>
		</segment>
		<segment id="1" name="far" length="2">
			<timing R_per_meter="5" C_per_meter="2.0E-14"/>
		</segment>
	</segments>
	<block_types>
		<block_type id="0" name="EMPTY" width="1" height="1"/>
		<block_type id="1" name="rim" width="1" height="1">
			<pin_class type="INPUT">
				<pin ptc="0">rim[0].i[0]</pin>
			</pin_class>
			<pin_class type="OUTPUT">
				<pin ptc="1">rim[0].o[0]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="2">rim[1].i[0]</pin>
			</pin_class>
			<pin_class type="OUTPUT">
				<pin ptc="3">rim[1].o[0]</pin>
			</pin_class>
		</block_type>
		<block_type id="2" name="soft" width="1" height="1">
			<pin_class type="INPUT">
				<pin ptc="0">soft.in[0]</pin>
				<pin ptc="1">soft.in[1]</pin>
				<pin ptc="2">soft.in[2]</pin>
			</pin_class>
			<pin_class type="OUTPUT">
				<pin ptc="3">soft.out[0]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="4">soft.ck[0]</pin>
			</pin_class>
		</block_type>
		<block_type id="3" name="hard" width="2" height="2">
			<pin_class type="INPUT">
				<pin ptc="0">hard.a[0]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="1">hard.a[1]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="2">hard.a[2]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="3">hard.d[0]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="4">hard.d[1]</pin>
			</pin_class>
			<pin_class type="OUTPUT">
				<pin ptc="5">hard.q[0]</pin>
			</pin_class>
			<pin_class type="OUTPUT">
				<pin ptc="6">hard.q[1]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="7">hard.c[0]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="8">hard[0].x[0]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="9">hard[0].x[1]</pin>
			</pin_class>
			<pin_class type="OUTPUT">
				<pin ptc="10">hard[0].z[0]</pin>
			</pin_class>
			<pin_class type="OUTPUT">
				<pin ptc="11">hard[0].z[1]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="12">hard[1].x[0]</pin>
			</pin_class>
			<pin_class type="INPUT">
				<pin ptc="13">hard[1].x[1]</pin>
			</pin_class>
			<pin_class type="OUTPUT">
				<pin ptc="14">hard[1].z[0]</pin>
			</pin_class>
			<pin_class type="OUTPUT">
				<pin ptc="15">hard[1].z[1]</pin>
			</pin_class>
		</block_type>
	</block_types>
	<grid>
		<grid_loc x="0" y="0" block_type_id="0" width_offset="0" height_offset="0"/>
		<grid_loc x="0" y="1" block_type_id="1" width_offset="0" height_offset="0"/>
		<grid_loc x="0" y="2" block_type_id="0" width_offset="0" height_offset="0"/>
		<grid_loc x="1" y="0" block_type_id="1" width_offset="0" height_offset="0"/>
		<grid_loc x="1" y="1" block_type_id="2" width_offset="0" height_offset="0"/>
		<grid_loc x="1" y="2" block_type_id="1" width_offset="0" height_offset="0"/>
		<grid_loc x="2" y="0" block_type_id="1" width_offset="0" height_offset="0"/>
		<grid_loc x="2" y="1" block_type_id="0" width_offset="0" height_offset="0"/>
		<grid_loc x="2" y="2" block_type_id="1" width_offset="0" height_offset="0"/>
		<grid_loc x="3" y="0" block_type_id="0" width_offset="0" height_offset="0"/>
		<grid_loc x="3" y="1" block_type_id="1" width_offset="0" height_offset="0"/>
		<grid_loc x="3" y="2" block_type_id="0" width_offset="0" height_offset="0"/>
	</grid>
	<rr_nodes>
		<node id="0" type="SINK" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" ptc="0"/>
		</node>
		<node id="1" type="SOURCE" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" ptc="1"/>
		</node>
		<node id="2" type="SINK" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" ptc="2"/>
		</node>
		<node id="3" type="SOURCE" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" ptc="3"/>
		</node>
		<node id="4" type="IPIN" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" side="RIGHT" ptc="0"/>
		</node>
		<node id="5" type="OPIN" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" side="RIGHT" ptc="1"/>
		</node>
		<node id="6" type="IPIN" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" side="RIGHT" ptc="2"/>
		</node>
		<node id="7" type="OPIN" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" side="RIGHT" ptc="3"/>
		</node>
		<node id="8" type="SINK" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" ptc="0"/>
		</node>
		<node id="9" type="SOURCE" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" ptc="1"/>
		</node>
		<node id="10" type="SINK" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" ptc="2"/>
		</node>
		<node id="11" type="SOURCE" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" ptc="3"/>
		</node>
		<node id="12" type="IPIN" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" side="TOP" ptc="0"/>
		</node>
		<node id="13" type="OPIN" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" side="TOP" ptc="1"/>
		</node>
		<node id="14" type="IPIN" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" side="TOP" ptc="2"/>
		</node>
		<node id="15" type="OPIN" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" side="TOP" ptc="3"/>
		</node>
		<node id="16" type="SINK" capacity="3">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="0"/>
		</node>
		<node id="17" type="SOURCE" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="1"/>
		</node>
		<node id="18" type="SINK" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="2"/>
		</node>
		<node id="19" type="IPIN" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" side="TOP" ptc="0"/>
		</node>
		<node id="20" type="IPIN" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" side="RIGHT" ptc="1"/>
		</node>
		<node id="21" type="IPIN" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" side="BOTTOM" ptc="2"/>
		</node>
		<node id="22" type="OPIN" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" side="LEFT" ptc="3"/>
		</node>
		<node id="23" type="IPIN" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" side="TOP" ptc="4"/>
		</node>
		<node id="24" type="SINK" capacity="1">
			<loc xlow="1" ylow="2" xhigh="1" yhigh="2" ptc="0"/>
		</node>
		<node id="25" type="SOURCE" capacity="1">
			<loc xlow="1" ylow="2" xhigh="1" yhigh="2" ptc="1"/>
		</node>
		<node id="26" type="SINK" capacity="1">
			<loc xlow="1" ylow="2" xhigh="1" yhigh="2" ptc="2"/>
		</node>
		<node id="27" type="SOURCE" capacity="1">
			<loc xlow="1" ylow="2" xhigh="1" yhigh="2" ptc="3"/>
		</node>
		<node id="28" type="IPIN" capacity="1">
			<loc xlow="1" ylow="2" xhigh="1" yhigh="2" side="BOTTOM" ptc="0"/>
		</node>
		<node id="29" type="OPIN" capacity="1">
			<loc xlow="1" ylow="2" xhigh="1" yhigh="2" side="BOTTOM" ptc="1"/>
		</node>
		<node id="30" type="IPIN" capacity="1">
			<loc xlow="1" ylow="2" xhigh="1" yhigh="2" side="BOTTOM" ptc="2"/>
		</node>
		<node id="31" type="OPIN" capacity="1">
			<loc xlow="1" ylow="2" xhigh="1" yhigh="2" side="BOTTOM" ptc="3"/>
		</node>
		<node id="32" type="SINK" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" ptc="0"/>
		</node>
		<node id="33" type="SOURCE" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" ptc="1"/>
		</node>
		<node id="34" type="SINK" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" ptc="2"/>
		</node>
		<node id="35" type="SOURCE" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" ptc="3"/>
		</node>
		<node id="36" type="IPIN" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" side="TOP" ptc="0"/>
		</node>
		<node id="37" type="OPIN" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" side="TOP" ptc="1"/>
		</node>
		<node id="38" type="IPIN" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" side="TOP" ptc="2"/>
		</node>
		<node id="39" type="OPIN" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" side="TOP" ptc="3"/>
		</node>
		<node id="40" type="SINK" capacity="1">
			<loc xlow="2" ylow="2" xhigh="2" yhigh="2" ptc="0"/>
		</node>
		<node id="41" type="SOURCE" capacity="1">
			<loc xlow="2" ylow="2" xhigh="2" yhigh="2" ptc="1"/>
		</node>
		<node id="42" type="SINK" capacity="1">
			<loc xlow="2" ylow="2" xhigh="2" yhigh="2" ptc="2"/>
		</node>
		<node id="43" type="SOURCE" capacity="1">
			<loc xlow="2" ylow="2" xhigh="2" yhigh="2" ptc="3"/>
		</node>
		<node id="44" type="IPIN" capacity="1">
			<loc xlow="2" ylow="2" xhigh="2" yhigh="2" side="BOTTOM" ptc="0"/>
		</node>
		<node id="45" type="OPIN" capacity="1">
			<loc xlow="2" ylow="2" xhigh="2" yhigh="2" side="BOTTOM" ptc="1"/>
		</node>
		<node id="46" type="IPIN" capacity="1">
			<loc xlow="2" ylow="2" xhigh="2" yhigh="2" side="BOTTOM" ptc="2"/>
		</node>
		<node id="47" type="OPIN" capacity="1">
			<loc xlow="2" ylow="2" xhigh="2" yhigh="2" side="BOTTOM" ptc="3"/>
		</node>
		<node id="48" type="SINK" capacity="1">
			<loc xlow="3" ylow="1" xhigh="3" yhigh="1" ptc="0"/>
		</node>
		<node id="49" type="SOURCE" capacity="1">
			<loc xlow="3" ylow="1" xhigh="3" yhigh="1" ptc="1"/>
		</node>
		<node id="50" type="SINK" capacity="1">
			<loc xlow="3" ylow="1" xhigh="3" yhigh="1" ptc="2"/>
		</node>
		<node id="51" type="SOURCE" capacity="1">
			<loc xlow="3" ylow="1" xhigh="3" yhigh="1" ptc="3"/>
		</node>
		<node id="52" type="IPIN" capacity="1">
			<loc xlow="3" ylow="1" xhigh="3" yhigh="1" side="LEFT" ptc="0"/>
		</node>
		<node id="53" type="OPIN" capacity="1">
			<loc xlow="3" ylow="1" xhigh="3" yhigh="1" side="LEFT" ptc="1"/>
		</node>
		<node id="54" type="IPIN" capacity="1">
			<loc xlow="3" ylow="1" xhigh="3" yhigh="1" side="LEFT" ptc="2"/>
		</node>
		<node id="55" type="OPIN" capacity="1">
			<loc xlow="3" ylow="1" xhigh="3" yhigh="1" side="LEFT" ptc="3"/>
		</node>
		<node id="56" type="CHANX" direction="INC_DIR" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" ptc="0"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="57" type="CHANX" direction="DEC_DIR" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" ptc="1"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="58" type="CHANX" direction="INC_DIR" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" ptc="2"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="59" type="CHANX" direction="DEC_DIR" capacity="1">
			<loc xlow="1" ylow="0" xhigh="1" yhigh="0" ptc="3"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="60" type="CHANX" direction="INC_DIR" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" ptc="0"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="61" type="CHANX" direction="DEC_DIR" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" ptc="1"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="62" type="CHANX" direction="INC_DIR" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" ptc="2"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="63" type="CHANX" direction="DEC_DIR" capacity="1">
			<loc xlow="2" ylow="0" xhigh="2" yhigh="0" ptc="3"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="64" type="CHANX" direction="INC_DIR" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="0"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="65" type="CHANX" direction="DEC_DIR" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="1"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="66" type="CHANX" direction="INC_DIR" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="2"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="67" type="CHANX" direction="DEC_DIR" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="3"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="68" type="CHANX" direction="INC_DIR" capacity="1">
			<loc xlow="2" ylow="1" xhigh="2" yhigh="1" ptc="0"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="69" type="CHANX" direction="DEC_DIR" capacity="1">
			<loc xlow="2" ylow="1" xhigh="2" yhigh="1" ptc="1"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="70" type="CHANX" direction="INC_DIR" capacity="1">
			<loc xlow="2" ylow="1" xhigh="2" yhigh="1" ptc="2"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="71" type="CHANX" direction="DEC_DIR" capacity="1">
			<loc xlow="2" ylow="1" xhigh="2" yhigh="1" ptc="3"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="72" type="CHANY" direction="INC_DIR" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" ptc="0"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="73" type="CHANY" direction="DEC_DIR" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" ptc="1"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="74" type="CHANY" direction="INC_DIR" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" ptc="2"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="75" type="CHANY" direction="DEC_DIR" capacity="1">
			<loc xlow="0" ylow="1" xhigh="0" yhigh="1" ptc="3"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="76" type="CHANY" direction="INC_DIR" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="0"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="77" type="CHANY" direction="DEC_DIR" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="1"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="78" type="CHANY" direction="INC_DIR" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="2"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="79" type="CHANY" direction="DEC_DIR" capacity="1">
			<loc xlow="1" ylow="1" xhigh="1" yhigh="1" ptc="3"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="80" type="CHANY" direction="INC_DIR" capacity="1">
			<loc xlow="2" ylow="1" xhigh="2" yhigh="1" ptc="0"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="81" type="CHANY" direction="DEC_DIR" capacity="1">
			<loc xlow="2" ylow="1" xhigh="2" yhigh="1" ptc="1"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="82" type="CHANY" direction="INC_DIR" capacity="1">
			<loc xlow="2" ylow="1" xhigh="2" yhigh="1" ptc="2"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
		<node id="83" type="CHANY" direction="DEC_DIR" capacity="1">
			<loc xlow="2" ylow="1" xhigh="2" yhigh="1" ptc="3"/>
			<timing R="10" C="1.3E-14"/>
			<segment segment_id="0"/>
		</node>
	</rr_nodes>
	<rr_edges>
		<edge src_node="1" sink_node="5" switch_id="0"/>
		<edge src_node="3" sink_node="7" switch_id="0"/>
		<edge src_node="4" sink_node="0" switch_id="0"/>
		<edge src_node="5" sink_node="72" switch_id="1"/>
		<edge src_node="5" sink_node="73" switch_id="1"/>
		<edge src_node="6" sink_node="2" switch_id="0"/>
		<edge src_node="7" sink_node="74" switch_id="1"/>
		<edge src_node="7" sink_node="75" switch_id="1"/>
		<edge src_node="9" sink_node="13" switch_id="0"/>
		<edge src_node="11" sink_node="15" switch_id="0"/>
		<edge src_node="12" sink_node="8" switch_id="0"/>
		<edge src_node="13" sink_node="56" switch_id="1"/>
		<edge src_node="13" sink_node="57" switch_id="1"/>
		<edge src_node="14" sink_node="10" switch_id="0"/>
		<edge src_node="15" sink_node="58" switch_id="1"/>
		<edge src_node="15" sink_node="59" switch_id="1"/>
		<edge src_node="17" sink_node="22" switch_id="0"/>
		<edge src_node="19" sink_node="16" switch_id="0"/>
		<edge src_node="20" sink_node="16" switch_id="0"/>
		<edge src_node="21" sink_node="16" switch_id="0"/>
		<edge src_node="22" sink_node="72" switch_id="1"/>
		<edge src_node="22" sink_node="74" switch_id="1"/>
		<edge src_node="22" sink_node="73" switch_id="1"/>
		<edge src_node="22" sink_node="75" switch_id="1"/>
		<edge src_node="23" sink_node="18" switch_id="0"/>
		<edge src_node="25" sink_node="29" switch_id="0"/>
		<edge src_node="27" sink_node="31" switch_id="0"/>
		<edge src_node="28" sink_node="24" switch_id="0"/>
		<edge src_node="29" sink_node="64" switch_id="1"/>
		<edge src_node="29" sink_node="65" switch_id="1"/>
		<edge src_node="30" sink_node="26" switch_id="0"/>
		<edge src_node="31" sink_node="66" switch_id="1"/>
		<edge src_node="31" sink_node="67" switch_id="1"/>
		<edge src_node="33" sink_node="37" switch_id="0"/>
		<edge src_node="35" sink_node="39" switch_id="0"/>
		<edge src_node="36" sink_node="32" switch_id="0"/>
		<edge src_node="37" sink_node="60" switch_id="1"/>
		<edge src_node="37" sink_node="61" switch_id="1"/>
		<edge src_node="38" sink_node="34" switch_id="0"/>
		<edge src_node="39" sink_node="62" switch_id="1"/>
		<edge src_node="39" sink_node="63" switch_id="1"/>
		<edge src_node="41" sink_node="45" switch_id="0"/>
		<edge src_node="43" sink_node="47" switch_id="0"/>
		<edge src_node="44" sink_node="40" switch_id="0"/>
		<edge src_node="45" sink_node="68" switch_id="1"/>
		<edge src_node="45" sink_node="69" switch_id="1"/>
		<edge src_node="46" sink_node="42" switch_id="0"/>
		<edge src_node="47" sink_node="70" switch_id="1"/>
		<edge src_node="47" sink_node="71" switch_id="1"/>
		<edge src_node="49" sink_node="53" switch_id="0"/>
		<edge src_node="51" sink_node="55" switch_id="0"/>
		<edge src_node="52" sink_node="48" switch_id="0"/>
		<edge src_node="53" sink_node="80" switch_id="1"/>
		<edge src_node="53" sink_node="81" switch_id="1"/>
		<edge src_node="54" sink_node="50" switch_id="0"/>
		<edge src_node="55" sink_node="82" switch_id="1"/>
		<edge src_node="55" sink_node="83" switch_id="1"/>
		<edge src_node="56" sink_node="78" switch_id="1"/>
		<edge src_node="56" sink_node="60" switch_id="1"/>
		<edge src_node="56" sink_node="12" switch_id="2"/>
		<edge src_node="56" sink_node="14" switch_id="2"/>
		<edge src_node="57" sink_node="72" switch_id="1"/>
		<edge src_node="57" sink_node="12" switch_id="2"/>
		<edge src_node="57" sink_node="14" switch_id="2"/>
		<edge src_node="58" sink_node="76" switch_id="1"/>
		<edge src_node="58" sink_node="62" switch_id="1"/>
		<edge src_node="58" sink_node="12" switch_id="2"/>
		<edge src_node="58" sink_node="14" switch_id="2"/>
		<edge src_node="58" sink_node="21" switch_id="2"/>
		<edge src_node="59" sink_node="74" switch_id="1"/>
		<edge src_node="59" sink_node="12" switch_id="2"/>
		<edge src_node="59" sink_node="14" switch_id="2"/>
		<edge src_node="59" sink_node="21" switch_id="2"/>
		<edge src_node="60" sink_node="82" switch_id="1"/>
		<edge src_node="60" sink_node="36" switch_id="2"/>
		<edge src_node="60" sink_node="38" switch_id="2"/>
		<edge src_node="61" sink_node="76" switch_id="1"/>
		<edge src_node="61" sink_node="57" switch_id="1"/>
		<edge src_node="61" sink_node="36" switch_id="2"/>
		<edge src_node="61" sink_node="38" switch_id="2"/>
		<edge src_node="62" sink_node="80" switch_id="1"/>
		<edge src_node="62" sink_node="36" switch_id="2"/>
		<edge src_node="62" sink_node="38" switch_id="2"/>
		<edge src_node="63" sink_node="78" switch_id="1"/>
		<edge src_node="63" sink_node="59" switch_id="1"/>
		<edge src_node="63" sink_node="36" switch_id="2"/>
		<edge src_node="63" sink_node="38" switch_id="2"/>
		<edge src_node="64" sink_node="68" switch_id="1"/>
		<edge src_node="64" sink_node="77" switch_id="1"/>
		<edge src_node="64" sink_node="28" switch_id="2"/>
		<edge src_node="64" sink_node="30" switch_id="2"/>
		<edge src_node="64" sink_node="19" switch_id="2"/>
		<edge src_node="65" sink_node="75" switch_id="1"/>
		<edge src_node="65" sink_node="28" switch_id="2"/>
		<edge src_node="65" sink_node="30" switch_id="2"/>
		<edge src_node="65" sink_node="19" switch_id="2"/>
		<edge src_node="66" sink_node="70" switch_id="1"/>
		<edge src_node="66" sink_node="79" switch_id="1"/>
		<edge src_node="66" sink_node="28" switch_id="2"/>
		<edge src_node="66" sink_node="30" switch_id="2"/>
		<edge src_node="66" sink_node="19" switch_id="2"/>
		<edge src_node="67" sink_node="73" switch_id="1"/>
		<edge src_node="67" sink_node="28" switch_id="2"/>
		<edge src_node="67" sink_node="30" switch_id="2"/>
		<edge src_node="67" sink_node="19" switch_id="2"/>
		<edge src_node="68" sink_node="81" switch_id="1"/>
		<edge src_node="68" sink_node="44" switch_id="2"/>
		<edge src_node="68" sink_node="46" switch_id="2"/>
		<edge src_node="69" sink_node="79" switch_id="1"/>
		<edge src_node="69" sink_node="65" switch_id="1"/>
		<edge src_node="69" sink_node="44" switch_id="2"/>
		<edge src_node="69" sink_node="46" switch_id="2"/>
		<edge src_node="70" sink_node="83" switch_id="1"/>
		<edge src_node="70" sink_node="44" switch_id="2"/>
		<edge src_node="70" sink_node="46" switch_id="2"/>
		<edge src_node="71" sink_node="77" switch_id="1"/>
		<edge src_node="71" sink_node="67" switch_id="1"/>
		<edge src_node="71" sink_node="44" switch_id="2"/>
		<edge src_node="71" sink_node="46" switch_id="2"/>
		<edge src_node="72" sink_node="66" switch_id="1"/>
		<edge src_node="72" sink_node="4" switch_id="2"/>
		<edge src_node="72" sink_node="6" switch_id="2"/>
		<edge src_node="73" sink_node="56" switch_id="1"/>
		<edge src_node="73" sink_node="4" switch_id="2"/>
		<edge src_node="73" sink_node="6" switch_id="2"/>
		<edge src_node="74" sink_node="64" switch_id="1"/>
		<edge src_node="74" sink_node="4" switch_id="2"/>
		<edge src_node="74" sink_node="6" switch_id="2"/>
		<edge src_node="75" sink_node="58" switch_id="1"/>
		<edge src_node="75" sink_node="4" switch_id="2"/>
		<edge src_node="75" sink_node="6" switch_id="2"/>
		<edge src_node="76" sink_node="70" switch_id="1"/>
		<edge src_node="76" sink_node="65" switch_id="1"/>
		<edge src_node="76" sink_node="20" switch_id="2"/>
		<edge src_node="77" sink_node="60" switch_id="1"/>
		<edge src_node="77" sink_node="59" switch_id="1"/>
		<edge src_node="77" sink_node="20" switch_id="2"/>
		<edge src_node="78" sink_node="68" switch_id="1"/>
		<edge src_node="78" sink_node="67" switch_id="1"/>
		<edge src_node="78" sink_node="20" switch_id="2"/>
		<edge src_node="79" sink_node="62" switch_id="1"/>
		<edge src_node="79" sink_node="57" switch_id="1"/>
		<edge src_node="79" sink_node="20" switch_id="2"/>
		<edge src_node="80" sink_node="69" switch_id="1"/>
		<edge src_node="80" sink_node="52" switch_id="2"/>
		<edge src_node="80" sink_node="54" switch_id="2"/>
		<edge src_node="81" sink_node="63" switch_id="1"/>
		<edge src_node="81" sink_node="52" switch_id="2"/>
		<edge src_node="81" sink_node="54" switch_id="2"/>
		<edge src_node="82" sink_node="71" switch_id="1"/>
		<edge src_node="82" sink_node="52" switch_id="2"/>
		<edge src_node="82" sink_node="54" switch_id="2"/>
		<edge src_node="83" sink_node="61" switch_id="1"/>
		<edge src_node="83" sink_node="52" switch_id="2"/>
		<edge src_node="83" sink_node="54" switch_id="2"/>
	</rr_edges>
</rr_graph>
