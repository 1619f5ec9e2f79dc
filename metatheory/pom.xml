<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.reduct</groupId>
    <artifactId>reduct-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>reduct-metatheory</artifactId>
  <name>Reduct metatheory</name>
  <description>Generators of terms, and searches for counterexamples</description>

  <dependencies>
    <dependency>
      <groupId>dev.reduct</groupId>
      <artifactId>reduct-dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.immutables</groupId>
      <artifactId>value-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
