<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.reduct</groupId>
  <artifactId>reduct-parent</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>

  <name>Reduct</name>
  <description>Executable programming-language semantics for Java</description>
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

  <modules>
    <module>bom</module>
    <module>codegen</module>
    <module>api</module>
    <module>impl</module>
    <module>dsl</module>
    <module>metatheory</module>
    <module>testkit</module>
    <module>jms</module>
    <module>json</module>
    <module>cli</module>
    <module>conformance</module>
    <module>benchmarks</module>
    <module>src-examples</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>21</maven.compiler.release>
    <!-- A fixed time in every jar makes a build repeat byte for byte. -->
    <project.build.outputTimestamp>2026-12-25T00:00:00Z</project.build.outputTimestamp>
    <!-- Tests and the build end before the optimizing compiler has paid for itself. -->
    <tests.jvm>-XX:TieredStopAtLevel=1 -XX:+UseParallelGC</tests.jvm>
    <argLine>${tests.jvm}</argLine>
    <assertj.version>3.27.7</assertj.version>
    <immutables.version>2.12.2</immutables.version>
    <artemis.version>2.44.0</artemis.version>
    <slf4j.version>2.0.17</slf4j.version>
    <jar.plugin.version>3.5.1</jar.plugin.version>
    <examples.java>${java.home}/bin/java</examples.java>
    <jmh.version>1.37</jmh.version>
    <!--
      Two checks are off. ReferenceEquality: "no child changed" is a test of identity throughout.
      SameNameButDifferent: Term.Rcd and Type.Rcd share a name by design.
    -->
    <errorprone.flags>-Xplugin:ErrorProne -Xep:ReferenceEquality:OFF -Xep:SameNameButDifferent:OFF -XepExcludedPaths:.*/generated-.*sources/.*</errorprone.flags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.vavr</groupId>
        <artifactId>vavr</artifactId>
        <version>1.0.0</version>
      </dependency>
      <dependency>
        <groupId>org.immutables</groupId>
        <artifactId>value-annotations</artifactId>
        <version>${immutables.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>${assertj.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Maven itself may run on an older JDK; compiling and testing use one of 21 or newer. -->
      <plugin>
        <artifactId>maven-toolchains-plugin</artifactId>
        <version>3.3.0</version>
        <executions>
          <execution>
            <goals>
              <goal>select-jdk-toolchain</goal>
            </goals>
            <configuration>
              <version>[21,)</version>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <compilerArgs>
            <!-- A qualified export names modules that are compiled later. -->
            <arg>-Xlint:all,-processing,-module,-serial,-exports,-requires-automatic,-classfile,-path</arg>
            <arg>-J-XX:TieredStopAtLevel=1</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>org.immutables</groupId>
              <artifactId>value</artifactId>
              <version>${immutables.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <!-- Threads, not forks: a Maven on an older JDK cannot deal test classes out to several JVMs. -->
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.classes.default = concurrent
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 2
              junit.jupiter.execution.parallel.config.fixed.max-pool-size = 2
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>${jar.plugin.version}</version>
      </plugin>
      <!-- In every build, so that `mvn install` gives an IDE the sources, generated ones too. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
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
        <!-- Runs inside Maven's own JVM, so JAVA_HOME must be a JDK of 21 or newer. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <googleJavaFormat>
                <version>1.30.0</version>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!--
      Newer versions of the jar plugin give module-info.class to the JDK that Maven runs on, which
      cannot read it if it is older. This one does not, but it knows no fixed time, so a second
      plugin sets that.
    -->
    <profile>
      <id>maven-on-an-older-jdk</id>
      <activation>
        <jdk>(,21)</jdk>
      </activation>
      <properties>
        <jar.plugin.version>3.1.0</jar.plugin.version>
        <!-- That of the toolchain. -->
        <examples.java>java</examples.java>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>io.github.zlika</groupId>
            <artifactId>reproducible-build-maven-plugin</artifactId>
            <version>0.17</version>
            <configuration>
              <includes>
                <include>${project.build.finalName}.jar</include>
              </includes>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>strip-jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The slow tests go millions deep, and only the optimizing compiler's frames are small enough. -->
    <profile>
      <id>slow</id>
      <activation>
        <property>
          <name>reduct.slow</name>
        </property>
      </activation>
      <properties>
        <tests.jvm>-XX:+TieredCompilation</tests.jvm>
      </properties>
    </profile>
    <!-- Doclint and Error Prone on all code, NullAway on the source alone; any warning fails the build. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <fork>true</fork>
              <compilerArgs combine.children="append">
                <arg>-Werror</arg>
                <arg>-Xdoclint:all/protected,-missing</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.53.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.reduct</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Javadoc under doclint, and the archive of the command. See CONTRIBUTING.md. -->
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
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <!-- Each member has its comment, as JavadocTest checks, but not a tag for each parameter. -->
              <doclint>all,-missing</doclint>
              <!-- On an older JDK the plugin cannot read the modules, so this names what they export. -->
              <legacyMode>true</legacyMode>
              <sourceFileIncludes>
                <include>dev/reduct/*.java</include>
                <include>dev/reduct/binding/*.java</include>
                <include>dev/reduct/cell/*.java</include>
                <include>dev/reduct/choreography/*.java</include>
                <include>dev/reduct/cli/*.java</include>
                <include>dev/reduct/core/*.java</include>
                <include>dev/reduct/derivation/*.java</include>
                <include>dev/reduct/display/*.java</include>
                <include>dev/reduct/dsl/*.java</include>
                <include>dev/reduct/explore/*.java</include>
                <include>dev/reduct/jms/*.java</include>
                <include>dev/reduct/json/*.java</include>
                <include>dev/reduct/language/*.java</include>
                <include>dev/reduct/measure/*.java</include>
                <include>dev/reduct/metatheory/*.java</include>
                <include>dev/reduct/print/*.java</include>
                <include>dev/reduct/session/*.java</include>
                <include>dev/reduct/source/*.java</include>
                <include>dev/reduct/testkit/*.java</include>
                <include>dev/reduct/transition/*.java</include>
              </sourceFileIncludes>
              <additionalDependencies>
                <dependency>
                  <groupId>${project.groupId}</groupId>
                  <artifactId>${project.artifactId}</artifactId>
                  <version>${project.version}</version>
                </dependency>
              </additionalDependencies>
              <notimestamp>true</notimestamp>
              <quiet>true</quiet>
              <detectOfflineLinks>false</detectOfflineLinks>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- PIT runs the tests itself, from conformance. -->
    <profile>
      <id>mutation</id>
      <properties>
        <maven.test.skip.exec>true</maven.test.skip.exec>
      </properties>
    </profile>
  </profiles>
</project>
