<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.kilneda.tycho</relativePath>
  </parent>

  <artifactId>org.kilneda.workbench.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Kiln workbench tests</name>
  <description>Tests that drive the IDE's own widgets.</description>

  <properties>
    <kiln.noDisplay>false</kiln.noDisplay>
    <kiln.workbench>true</kiln.workbench>
    <kiln.jvm>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx2g</kiln.jvm>
    <!-- For FloorplanBenchmark. -->
    <kiln.design>none</kiln.design>
    <!-- For RandomUserTest. -->
    <kiln.steps>60</kiln.steps>
    <kiln.seed>1</kiln.seed>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.cli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.kilneda.platform.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.kilneda.gef.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>${kiln.workbench}</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.kilneda.ui.product</product>
          <argLine>${kiln.jvm}</argLine>
          <systemProperties>
            <kiln.root>${kiln.root}</kiln.root>
            <kiln.design>${kiln.design}</kiln.design>
            <kiln.steps>${kiln.steps}</kiln.steps>
            <kiln.seed>${kiln.seed}</kiln.seed>
            <kiln.noDisplay>${kiln.noDisplay}</kiln.noDisplay>
          </systemProperties>
          <environmentVariables>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
          <failIfNoTests>false</failIfNoTests>
          <forkedProcessTimeoutInSeconds>3600</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- No workbench starts, and each test is reported as skipped. -->
      <id>no-display</id>
      <activation>
        <property>
          <name>kiln.noDisplay</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <kiln.workbench>false</kiln.workbench>
      </properties>
    </profile>
  </profiles>
</project>
