<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../releng/org.kilneda.tycho</relativePath>
  </parent>

  <artifactId>org.kilneda.targetplatform</artifactId>
  <packaging>eclipse-target-definition</packaging>
  <name>Kiln target platform</name>
  <description>Eclipse 4.38 and GEF, from Maven Central.</description>
</project>
