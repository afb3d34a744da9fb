<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.kilneda.tycho</relativePath>
  </parent>

  <artifactId>org.kilneda.ide.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>Kiln IDE feature</name>
  <description>The Kiln perspective, floorplan editor and launch configurations.</description>

  <dependencies>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.cli</artifactId>
    </dependency>
  </dependencies>
</project>
