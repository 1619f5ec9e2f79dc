<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.reduct</groupId>
    <artifactId>reduct-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>reduct-impl</artifactId>
  <name>Reduct impl</name>
  <description>Parsers, checkers and engines</description>

  <dependencies>
    <dependency>
      <groupId>dev.reduct</groupId>
      <artifactId>reduct-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
    </dependency>
    <dependency>
      <groupId>org.immutables</groupId>
      <artifactId>value-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../languages</directory>
        <includes>
          <include>*.ott</include>
        </includes>
        <targetPath>dev/reduct/ott/read/languages</targetPath>
      </resource>
    </resources>
  </build>
</project>
