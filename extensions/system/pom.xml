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
    <maven.compiler.release/>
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
      <!-- The jar is for Java 8. The module's descriptor is compiled for 9, last. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <!-- With an earlier build's descriptor among the classes, javac would look for a module. -->
            <id>descriptor</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}</directory>
                  <includes>
                    <include>module-info.class</include>
                  </includes>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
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
          <execution>
            <id>java-8</id>
            <phase>compile</phase>
            <configuration>
              <!-- The plugin leaves out the sources in this folder, and the generated ones are needed. -->
              <generatedSourcesDirectory>${project.build.directory}/generated-sources/none</generatedSourcesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>descriptor</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>9</release>
              <compileSourceRoots>
                <compileSourceRoot>${project.basedir}/src/main/java9</compileSourceRoot>
              </compileSourceRoots>
              <proc>none</proc>
              <!-- The plugin would empty the usual folder, which the sources jar and the Javadoc need. -->
              <generatedSourcesDirectory>${project.build.directory}/generated-sources/none</generatedSourcesDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <!-- After compiling, for the sources jar and the Javadoc. -->
            <phase>package</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>src/main/java9</source>
              </sources>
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
