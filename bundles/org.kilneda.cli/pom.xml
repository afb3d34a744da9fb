<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kilneda</groupId>
    <artifactId>org.kilneda.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.kilneda.cli</artifactId>
  <name>Kiln command line</name>
  <description>The commands of the kiln program.</description>

  <dependencies>
    <dependency>
      <groupId>org.kilneda</groupId>
      <artifactId>org.kilneda.flow</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- These are the longest tests, and most of them keep one core busy. -->
          <forkCount>2</forkCount>
          <!--
            The optimising compiler is kept to the hottest methods, as in the script "kiln".
            The runs of a sweep inherit this, and take a third less time for it.
          -->
          <argLine>
            -XX:+UseSerialGC -XX:-UsePerfData -Xms512m -XX:+IgnoreUnrecognizedVMOptions
            -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=8000
            -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=600000
            -XX:-PartialPeelLoop -XX:-LoopUnswitching -XX:LoopUnrollLimit=0
            -XX:FreqInlineSize=100 -XX:InlineSmallCode=800
          </argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Collects this jar and all that it needs in ${kiln.lib}, which ./kiln names. -->
    <profile>
      <id>launcher</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${kiln.lib}</outputDirectory>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>collect</id>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${kiln.lib}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
