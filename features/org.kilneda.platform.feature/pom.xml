<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.kilneda.tycho</relativePath>
  </parent>

  <artifactId>org.kilneda.platform.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>Eclipse platform for Kiln feature</name>
  <description>The parts of the Eclipse platform that the product is made of.</description>
</project>
