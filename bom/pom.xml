<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: whoever imports this gets the versions of Reduct's modules, and of nothing else. -->
  <groupId>dev.reduct</groupId>
  <artifactId>reduct-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>

  <name>Reduct bom</name>
  <description>The versions of Reduct's modules</description>
  <url>https://reduct.example</url>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>
  <developers>
    <developer>
      <name>The Reduct authors</name>
    </developer>
  </developers>
  <scm>
    <connection>scm:git:https://reduct.example/reduct.git</connection>
    <url>https://reduct.example/reduct</url>
  </scm>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.reduct</groupId>
        <artifactId>reduct-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reduct</groupId>
        <artifactId>reduct-impl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reduct</groupId>
        <artifactId>reduct-dsl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reduct</groupId>
        <artifactId>reduct-metatheory</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reduct</groupId>
        <artifactId>reduct-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reduct</groupId>
        <artifactId>reduct-jms</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reduct</groupId>
        <artifactId>reduct-json</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reduct</groupId>
        <artifactId>reduct-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- There is nothing to format, but the formatter refuses a module that does not name it. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>release</id>
      <properties>
        <gpg.skip>true</gpg.skip>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
