<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.kilneda.flow</artifactId>
  <name>Kiln flow</name>
  <description>The stages put together: the public Java API.</description>

  <dependencies>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.formats</artifactId>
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
      <artifactId>org.kilneda.pack</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.place</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.place.classic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.route</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.reliability</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.explore</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Other modules wait for these tests, which would leave a core idle. -->
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
