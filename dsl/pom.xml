<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.reduct</groupId>
    <artifactId>reduct-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>reduct-dsl</artifactId>
  <name>Reduct dsl</name>
  <description>Fluent builders: the one dependency that most users need</description>

  <dependencies>
    <dependency>
      <groupId>dev.reduct</groupId>
      <artifactId>reduct-impl</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
