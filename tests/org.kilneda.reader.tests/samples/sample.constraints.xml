<?xml version="1.0" encoding="UTF-8"?>
<!-- Kiln directives, format 1 -->
<vpr_constraints>
	<partition_list>
		<!-- One of each kind of directive. -->
		<partition name="pins">
			<add_atom name_pattern="^c\[[01]\]$" is_regex="true"/>
			<add_region x_low="0" y_low="1" x_high="0" y_high="3"/>
		</partition>
		<partition name="clock">
			<add_atom name_pattern="clk"/>
			<add_region x_low="1" y_low="0" x_high="1" y_high="0" subtile="1"/>
		</partition>
	</partition_list>
	<floating_region_list>
		<floating_region name="tail" width="2" height="2">
			<add_atom name_pattern="y" is_regex="false"/>
		</floating_region>
	</floating_region_list>
	<relative_macro_list>
		<relative_macro name="pair">
			<reference_group>
				<add_atom name_pattern="first"/>
			</reference_group>
			<relative_group x_offset="0" y_offset="1" sub_tile_offset="0">
				<add_atom name_pattern="x"/>
			</relative_group>
		</relative_macro>
	</relative_macro_list>
	<reserved_region_list>
		<reserved_region name="spare">
			<add_region x_low="5" y_low="1" x_high="5" y_high="1"/>
		</reserved_region>
	</reserved_region_list>
</vpr_constraints>
