<?xml version="1.0" encoding="UTF-8"?>
<!-- Kiln directives, format 1 -->
<vpr_constraints>
	<partition_list>
		<!-- Two exact locations, on sub-tiles of one pad tile. -->
		<partition name="clock_pin">
			<add_atom name_pattern="clk"/>
			<add_region x_low="9" y_low="0" x_high="9" y_high="0" subtile="0"/>
		</partition>
		<partition name="load_pin">
			<add_atom name_pattern="load"/>
			<add_region x_low="9" y_low="0" x_high="9" y_high="0" subtile="1"/>
		</partition>
		<!-- The vector enters at the left edge, next to the first column of cells. -->
		<partition name="vector_pins">
			<add_atom name_pattern="^x[0-3]\["/>
			<add_region x_low="0" y_low="1" x_high="0" y_high="17"/>
		</partition>
		<partition name="first_column">
			<add_atom name_pattern="^col0/"/>
			<add_region x_low="1" y_low="1" x_high="3" y_high="17"/>
			<add_region x_low="5" y_low="7" x_high="5" y_high="11"/>
		</partition>
	</partition_list>
	<floating_region_list>
		<!-- One cell stays compact, wherever the placer finds best. -->
		<floating_region name="middle_cell" width="4" height="3">
			<add_atom name_pattern="^col2/row1/"/>
		</floating_region>
	</floating_region_list>
	<relative_macro_list>
		<!-- The halves of one weight register lie in two blocks, one above the other. -->
		<relative_macro name="weight">
			<reference_group>
				<add_atom name_pattern="^col4/row0/w\[[0-3]\]"/>
			</reference_group>
			<relative_group x_offset="0" y_offset="1" sub_tile_offset="0">
				<add_atom name_pattern="^col4/row0/w\[[4-7]\]"/>
			</relative_group>
		</relative_macro>
	</relative_macro_list>
	<reserved_region_list>
		<!-- Room for logic that is to come later. -->
		<reserved_region name="spare">
			<add_region x_low="15" y_low="15" x_high="17" y_high="17"/>
		</reserved_region>
	</reserved_region_list>
</vpr_constraints>
