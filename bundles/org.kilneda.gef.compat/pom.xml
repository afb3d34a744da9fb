<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.kilneda.tycho</relativePath>
  </parent>

  <artifactId>org.kilneda.gef.compat</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Kiln support for GEF 3.2</name>
  <description>Two classes that GEF 3.2 needs and the platform no longer has.</description>
</project>
