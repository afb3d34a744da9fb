<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.kilneda.place</artifactId>
  <name>Kiln place</name>
  <description>Places clusters on the device.</description>

  <dependencies>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.timing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.partition</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.formats</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
