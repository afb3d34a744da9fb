<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.kilneda.partition</artifactId>
  <name>Kiln partition</name>
  <description>Cuts hypergraphs into balanced parts.</description>

  <dependencies>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.core</artifactId>
    </dependency>
  </dependencies>
</project>
