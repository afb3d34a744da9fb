package org.kilneda.ui.launch;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.partition.PartitionOptions;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.PartitionSettings;
import org.kilneda.ui.fields.FilePicker;
import org.kilneda.ui.fields.LaunchSpecs;
import org.kilneda.ui.fields.OptionFields;
import org.kilneda.ui.fields.SettingSpec;

/** The launch tabs of a partitioning. */
public final class PartitionTabs extends LaunchTabs {
  @Override
  LaunchDraft newDraft() {
    List<SettingSpec> specs =
        new ArrayList<>(
            List.of(
                LaunchSpecs.design("Hypergraph or circuit", "*.hgr;*.bench;"),
                SettingSpec.ofPath(
                    LaunchSettings.FIX,
                    "Fixed vertices",
                    FilePicker.one("*"),
                    "none",
                    "A file that gives some vertices their parts."),
                SettingSpec.ofPath(
                        LaunchSettings.ARCHITECTURE,
                        "Architecture",
                        FilePicker.one(FilePicker.XML),
                        "as in the design",
                        "It declares the hard blocks of a circuit.")
                    .offering(Architectures.names()),
                SettingSpec.ofPath(
                    LaunchSettings.OUT,
                    "Partition file",
                    FilePicker.one("*"),
                    "NAME.part.N, beside the input",
                    "Where the part of each vertex is written.")));
    specs.addAll(OptionFields.specsOf(PartitionOptions.ALL, "Partitioning"));
    return new LaunchDraft(
        specs,
        settings ->
            new PartitionSettings(settings, LaunchSettings.Resolver.WORKSPACE).commandLine(),
        false);
  }

  @Override
  List<String> commonKeys() {
    return List.of(
        LaunchSettings.DESIGN,
        PartitionOptions.PARTS.key(),
        PartitionOptions.IMBALANCE.key(),
        LaunchSettings.FIX,
        LaunchSettings.OUT);
  }
}
