<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.kilneda.model</artifactId>
  <name>Kiln model</name>
  <description>The EMF models of netlist, architecture and design.</description>

  <properties>
    <kiln.generated>${project.basedir}/src-gen</kiln.generated>
    <!-- The comments are generated too. -->
    <kiln.doclint>none</kiln.doclint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.emf</groupId>
      <artifactId>org.eclipse.emf.common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.emf</groupId>
      <artifactId>org.eclipse.emf.ecore</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.3</version>
        <dependencies>
          <dependency>
            <groupId>org.kilneda</groupId>
            <artifactId>org.kilneda.emfgen</artifactId>
            <version>${project.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>generate</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.kilneda.emfgen.Main</mainClass>
              <arguments>
                <argument>${project.basedir}</argument>
              </arguments>
              <includeProjectDependencies>false</includeProjectDependencies>
              <includePluginDependencies>true</includePluginDependencies>
              <!-- One of EMF's threads prints a stack trace when it is interrupted. -->
              <cleanupDaemonThreads>false</cleanupDaemonThreads>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Generated code is compiled first and without lint. It may refer to hand-written types. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-generated</id>
            <phase>process-sources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <compileSourceRoot>${kiln.generated}</compileSourceRoot>
              </compileSourceRoots>
              <implicit>none</implicit>
              <failOnWarning>false</failOnWarning>
              <compilerArgs combine.self="override">
                <arg>-Xlint:none</arg>
                <arg>-XDstringConcat=inline</arg>
                <arg>-sourcepath</arg>
                <arg>${project.build.sourceDirectory}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration>
          <filesets>
            <fileset>
              <directory>${kiln.generated}</directory>
            </fileset>
          </filesets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
