<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.errc</groupId>
    <artifactId>errc-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>errc-system</artifactId>
  <name>errc system errors</name>
  <description>The error codes of Linux, macOS and Windows, and their portable conditions.</description>

  <properties>
    <errc.updateLock>false</errc.updateLock>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.errc</groupId>
      <artifactId>errc-annotations</artifactId>
    </dependency>
    <dependency>
      <!-- Makes Maven build the processor first. Projects outside this build do not need it. -->
      <groupId>dev.errc</groupId>
      <artifactId>errc-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.errc</groupId>
              <artifactId>errc-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <!-- The tests' own domains promise nothing, so they have no locks. -->
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Aerrc.lockDir=${project.basedir}/errc-locks</arg>
                <arg>-Aerrc.updateLock=${errc.updateLock}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
