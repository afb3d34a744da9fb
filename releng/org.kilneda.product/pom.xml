<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../org.kilneda.tycho</relativePath>
  </parent>

  <artifactId>org.kilneda.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Kiln product</name>
  <description>The IDE, installed for this machine, and the bare platform that tests the update site.</description>

  <dependencies>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.cli</artifactId>
    </dependency>
  </dependencies>

  <properties>
    <kiln.ide>${project.build.directory}/ide</kiln.ide>
  </properties>

  <build>
    <plugins>
      <plugin>
        <!-- The director refuses to install over an earlier build. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>forget-installation</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution>
            <id>install</id>
            <phase>package</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>${project.baseUri}${kiln.target}/repository</repositories>
              <installIUs>org.kilneda.ide</installIUs>
              <destination>${kiln.ide}</destination>
              <profile>Kiln</profile>
              <roaming>true</roaming>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>batch</id>
      <properties>
        <!-- A launch configuration, or a folder that is searched for them. -->
        <kiln.launches>${kiln.root}/examples</kiln.launches>
        <kiln.report>${kiln.root}/target/kiln-reports/TEST-kiln.xml</kiln.report>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <id>run-designs</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <java classname="org.eclipse.equinox.launcher.Main" fork="true" dir="${kiln.root}"
                        taskname="kiln" resultproperty="code">
                      <classpath>
                        <fileset dir="${kiln.ide}" includes="**/org.eclipse.equinox.launcher_*.jar"/>
                      </classpath>
                      <jvmarg line="-XX:+UseSerialGC -XX:MaxRAMPercentage=75"/>
                      <arg line="-application org.kilneda.launch.batch -consoleLog -data"/>
                      <arg value="${project.build.directory}/workspace"/>
                      <arg value="-report"/>
                      <arg value="${kiln.report}"/>
                      <arg value="${kiln.launches}"/>
                    </java>
                    <fail message="Timing is missed. See ${kiln.report}">
                      <condition><equals arg1="${code}" arg2="3"/></condition>
                    </fail>
                    <fail message="A design could not be run. See the lines above.">
                      <condition><not><equals arg1="${code}" arg2="0"/></not></condition>
                    </fail>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
