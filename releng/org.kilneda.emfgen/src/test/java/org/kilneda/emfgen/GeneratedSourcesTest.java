package org.kilneda.emfgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generates code for a model of one class, and changes the model. */
class GeneratedSourcesTest {
  private static final String GENMODEL =
      """
      <genmodel:GenModel xmlns:genmodel="http://www.eclipse.org/emf/2002/GenModel"
          modelDirectory="/sample/src-gen" modelPluginID="sample" complianceLevel="17.0">
        <genPackages prefix="Chip" ecorePackage="chip.ecore#/"/>
      </genmodel:GenModel>
      """;
  private static final String ECORE =
      """
      <ecore:EPackage xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          name="chip" nsURI="urn:chip" nsPrefix="chip">
        <eClassifiers xsi:type="ecore:EClass" name="%s"/>
      </ecore:EPackage>
      """;

  private Path bundle;
  private GeneratedSources sources;

  @BeforeEach
  void generateOnce(@TempDir Path folder) throws IOException {
    bundle = folder.resolve("with space/sample");
    Files.createDirectories(bundle.resolve("model"));
    Files.writeString(bundle.resolve("model/chip.genmodel"), GENMODEL);
    nameTheClass("Tile");
    sources = new GeneratedSources(bundle);
    sources.update();
  }

  @Test
  void writesSourcesAndNoProjectFiles() {
    assertThat(bundle.resolve("src-gen/chip/Tile.java")).content().contains("interface Tile");
    assertThat(bundle.toFile().list()).containsExactlyInAnyOrder("model", "src-gen");
  }

  @Test
  void skipsUnchangedModels() throws IOException {
    nameTheClass("Tile");

    assertThat(sources.update()).isFalse();
  }

  @Test
  void dropsTheCodeOfARenamedClass() throws IOException {
    nameTheClass("Site");

    assertThat(sources.update()).isTrue();
    assertThat(bundle.resolve("src-gen/chip/Site.java")).exists();
    assertThat(bundle.resolve("src-gen/chip/Tile.java")).doesNotExist();
    assertThat(bundle.resolve("src-gen/chip/ChipFactory.java")).content().doesNotContain("Tile");
  }

  @Test
  void refusesAnInvalidModelAndKeepsTheLastCode() throws IOException {
    nameTheClass("not a name");

    assertThatThrownBy(sources::update).hasMessageContainingAll("chip.genmodel", "not a name");
    assertThat(bundle.resolve("src-gen/chip/Tile.java")).exists();
  }

  private void nameTheClass(String name) throws IOException {
    Files.writeString(bundle.resolve("model/chip.ecore"), ECORE.formatted(name));
  }
}
