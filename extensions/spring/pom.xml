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

  <artifactId>errc-spring</artifactId>
  <name>errc for Spring Boot</name>
  <description>Answers coded errors as problem details, and throws them again on the client.</description>

  <properties>
    <mvc.slice>spring-boot-starter-webmvc-test</mvc.slice>
    <webflux.slice>spring-boot-starter-webflux-test</webflux.slice>
    <!-- The test support of Spring 7 needs JUnit 6. -->
    <junit.version>6.1.3</junit.version>
    <other.boot>Boot3</other.boot>
    <test.classes>test-classes</test.classes>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-dependencies</artifactId>
        <version>${spring-boot.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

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
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
      <version>${spring-boot.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webflux</artifactId>
      <version>${spring-boot.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.springdoc</groupId>
      <artifactId>springdoc-openapi-starter-common</artifactId>
      <version>${springdoc.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.springdoc</groupId>
      <artifactId>springdoc-openapi-starter-webmvc-ui</artifactId>
      <version>${springdoc.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springdoc</groupId>
      <artifactId>springdoc-openapi-starter-webflux-api</artifactId>
      <version>${springdoc.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>${mvc.slice}</artifactId>
      <version>${spring-boot.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>${webflux.slice}</artifactId>
      <version>${spring-boot.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.swagger.parser.v3</groupId>
      <artifactId>swagger-parser-v3</artifactId>
      <version>2.1.49</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testOutputDirectory>${project.build.directory}/${test.classes}</testOutputDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <generatedTestSourcesDirectory>${project.build.directory}/generated-${test.classes}</generatedTestSourcesDirectory>
          <testExcludes>
            <testExclude>**/${other.boot}*.java</testExclude>
          </testExcludes>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.errc</groupId>
              <artifactId>errc-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.errc.spring</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Tests the classes that were compiled for Boot 4 on Boot 3.5, as users will run them. -->
      <id>boot3</id>
      <properties>
        <maven.main.skip>true</maven.main.skip>
        <spring-boot.version>3.5.16</spring-boot.version>
        <springdoc.version>2.9.1</springdoc.version>
        <mvc.slice>spring-boot-starter-test</mvc.slice>
        <webflux.slice>spring-boot-test-autoconfigure</webflux.slice>
        <!-- The JUnit of Boot 3.5 has no parameterized classes. -->
        <junit.version>5.14.5</junit.version>
        <other.boot>Boot4</other.boot>
        <test.classes>test-classes-boot3</test.classes>
      </properties>
    </profile>
  </profiles>
</project>
