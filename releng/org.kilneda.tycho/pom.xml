<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.kilneda.tycho</artifactId>
  <packaging>pom</packaging>
  <name>Kiln for Eclipse</name>
  <description>The parent of all that Tycho builds.</description>

  <modules>
    <module>../../targetplatform</module>
    <module>../../bundles/org.kilneda.launch</module>
    <module>../../bundles/org.kilneda.ui</module>
    <module>../../bundles/org.kilneda.ui.floorplan</module>
    <module>../../bundles/org.kilneda.ui.schematic</module>
    <module>../../bundles/org.kilneda.ui.help</module>
    <module>../../bundles/org.kilneda.gef.compat</module>
    <module>../../features/org.kilneda.engine.feature</module>
    <module>../../features/org.kilneda.gef.feature</module>
    <module>../../features/org.kilneda.ide.feature</module>
    <module>../../features/org.kilneda.platform.feature</module>
    <module>../org.kilneda.site</module>
    <module>../org.kilneda.product</module>
  </modules>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <failOnWarning>${maven.compiler.failOnWarning}</failOnWarning>
            <showWarnings>true</showWarnings>
            <useProjectSettings>false</useProjectSettings>
            <compilerArgs>
              <!-- An import may be there for a link in Javadoc. -->
              <arg>-enableJavadoc</arg>
              <!-- A @SuppressWarnings may be meant for javac or Checkstyle. -->
              <arg>-warn:-warningToken</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-p2-director-plugin</artifactId>
          <version>${tycho.version}</version>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-p2-repository-plugin</artifactId>
          <version>${tycho.version}</version>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${kiln.root}/targetplatform/targetplatform.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <!-- The engine's bundles and their libraries arrive as Maven dependencies. -->
          <pomDependencies>consider</pomDependencies>
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
            <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
            <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tests-and-archives</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>../../tests/org.kilneda.workbench.tests</module>
        <module>../../tests/org.kilneda.product.tests</module>
        <module>../org.kilneda.archive</module>
      </modules>
    </profile>
    <!-- Naming one of these turns off the profile above, so that none of it is even resolved. -->
    <profile>
      <id>launcher</id>
    </profile>
    <profile>
      <id>batch</id>
    </profile>
  </profiles>
</project>
