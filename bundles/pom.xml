<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.kilneda.bundles</artifactId>
  <packaging>pom</packaging>
  <name>Kiln engine</name>
  <description>Plain jars that bnd makes into OSGi bundles.</description>

  <modules>
    <module>org.kilneda.model</module>
    <module>org.kilneda.core</module>
    <module>org.kilneda.formats</module>
    <module>org.kilneda.timing</module>
    <module>org.kilneda.partition</module>
    <module>org.kilneda.pack</module>
    <module>org.kilneda.place</module>
    <module>org.kilneda.place.classic</module>
    <module>org.kilneda.route</module>
    <module>org.kilneda.explore</module>
    <module>org.kilneda.reliability</module>
    <module>org.kilneda.flow</module>
    <module>org.kilneda.cli</module>
  </modules>

  <properties>
    <!-- Same sources, same jars. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <kiln.doclint>all,-missing</kiln.doclint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <!--
          The instructions are in bnd.bnd. With a configuration here, Tycho would try to analyse
          each bundle before anything is built, and print a stack trace for it.
        -->
        <executions>
          <execution>
            <id>manifest</id>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
      <!-- In the verify phase, so that the launcher's "package" does not wait for them. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <id>sources</id>
            <phase>verify</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.11.2</version>
        <configuration>
          <excludePackageNames>*.internal:*.internal.*:*.impl</excludePackageNames>
          <doclint>${kiln.doclint}</doclint>
          <detectOfflineLinks>false</detectOfflineLinks>
          <additionalJOptions>
            <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
            <additionalJOption>-J-XX:+UseSerialGC</additionalJOption>
          </additionalJOptions>
          <quiet>true</quiet>
        </configuration>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>verify</phase>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
