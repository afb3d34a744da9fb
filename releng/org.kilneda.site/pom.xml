<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../org.kilneda.tycho</relativePath>
  </parent>

  <artifactId>org.kilneda.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Kiln update site</name>
  <description>The p2 repository.</description>

  <dependencies>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.cli</artifactId>
    </dependency>
  </dependencies>
</project>
