<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.reduct</groupId>
    <artifactId>reduct-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>reduct-json</artifactId>
  <name>Reduct json</name>
  <description>Stores syntax as JSON, and reads it back</description>

  <dependencies>
    <dependency>
      <groupId>dev.reduct</groupId>
      <artifactId>reduct-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>dev.reduct</groupId>
      <artifactId>reduct-metatheory</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests use the implementation, which the module does not require. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
