<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.kilneda.place.classic</artifactId>
  <name>Kiln classic placers</name>
  <description>The published placers that are kept for study.</description>

  <dependencies>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.place</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.formats</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
