<?xml version="1.0" encoding="UTF-8"?>
<!-- Kiln directives, format 1 -->
<vpr_constraints>
	<partition_list>
		<!-- The board brings the word to the left edge, and takes the count from the right. -->
		<partition name="word_pins">
			<add_atom name_pattern="^word\["/>
			<add_region x_low="0" y_low="1" x_high="0" y_high="9"/>
		</partition>
		<partition name="count_pins">
			<add_atom name_pattern="^out:count\["/>
			<add_region x_low="21" y_low="13" x_high="21" y_high="17"/>
		</partition>
	</partition_list>
</vpr_constraints>
