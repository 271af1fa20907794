<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, or its users would get the versions of our test libraries too. -->
  <groupId>dev.errc</groupId>
  <artifactId>errc-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>errc bill of materials</name>
  <description>The versions of all errc artifacts, so that a build names one.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.errc</groupId>
        <artifactId>errc-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errc</groupId>
        <artifactId>errc-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errc</groupId>
        <artifactId>errc-system</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errc</groupId>
        <artifactId>errc-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errc</groupId>
        <artifactId>errc-grpc</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <!-- So that `mvn spotless:apply` can pass over this module. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
