<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>macos-aarch64</id>
  <formats><format>tar.gz</format></formats>
  <componentDescriptors>
    <componentDescriptor>../command-line.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file><source>${kiln.root}/releng/launcher/start-ide.sh</source><outputDirectory>ide</outputDirectory></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/ide/macos-aarch64/Kiln.app/Contents/Eclipse</directory>
      <outputDirectory>ide</outputDirectory>
      <!-- The director's records name the folders of the build. -->
      <excludes><exclude>p2/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
