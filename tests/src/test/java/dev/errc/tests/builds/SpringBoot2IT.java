package dev.errc.tests.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.errc.tests.Jdk;
import dev.errc.tests.docs.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds a Spring Boot 2.7 application as the manual's page on Java 8 says, and runs it on JVM 8.
 */
class SpringBoot2IT {
  private static final Page PAGE = new Page(Path.of("../docs/java-8.md"));
  private static final String PARENT =
      """
      <parent>
        <groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId>
        <version>2.7.18</version><relativePath/>
      </parent>""";
  private static final String STARTERS =
      """
      <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-web</artifactId></dependency>
      <dependency>
        <groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-test</artifactId><scope>test</scope>
      </dependency>""";
  private static final String JSPECIFY =
      "<dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>";
  private static final String PLUGINS =
      """
      <plugin><groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId></plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId><version>3.7.0</version>
        <dependencies>
          <dependency>
            <groupId>org.codehaus.mojo</groupId><artifactId>extra-enforcer-rules</artifactId><version>1.12.1</version>
          </dependency>
        </dependencies>
        <executions><execution><goals><goal>enforce</goal></goals></execution></executions>
        <configuration><rules>%s</rules></configuration>
      </plugin>""";

  @TempDir Path folder;

  @Test
  void itPassesTheEnforcerAndItsTestsAndAnswersWithProblems() throws Exception {
    Jdk jdk8 = Jdk.exactly(8);
    String inShop = "package shop;\n";
    ConsumerProject project =
        ConsumerProject.fromReadme(folder)
            .edit(
                "pom.xml",
                "<maven.compiler.release>17</maven.compiler.release>",
                PAGE.blocks("xml").get(0))
            .edit("pom.xml", "<properties>", PARENT + "<properties>")
            .edit("pom.xml", "\n</dependencies>", STARTERS + "</dependencies>")
            .edit(
                "pom.xml",
                "</plugins>",
                PLUGINS.formatted(PAGE.blocks("xml").get(1)) + "</plugins>")
            .with("spring-boot-2")
            .write(
                "src/main/java/shop/StorageErrors.java", inShop + Page.README.blocks("java").get(0))
            .write("src/main/java/shop/ProblemHandler.java", inShop + PAGE.blocks("java").get(0));

    assertTestsPass(project, jdk8, "package");
    project.write(
        "src/test/resources/mockito-extensions/org.mockito.plugins.MockMaker", "mock-maker-inline");
    // Guava brings JSpecify's jar, which Java 8 cannot read all of.
    project.edit("pom.xml", STARTERS, STARTERS + JSPECIFY);
    assertTestsPass(project, jdk8, "test");

    Jdk.Outcome run = jdk8.run(folder, "java", "-jar", "target/shop-1.jar");
    assertWithMessage(run.output()).that(run.status()).isEqualTo(0);
    assertThat(run.output())
        .containsMatch(
            "404 application/problem\\+json .*\"detail\":\"No object cat in bucket photos\"");
    assertThat(run.output())
        .containsMatch("5\\d\\d application/problem\\+json .*\"id\":\"storage:2\"");
    assertThat(run.output()).contains("No answer in 50 ms [storage:2]");
  }

  private static void assertTestsPass(ConsumerProject project, Jdk jvm, String phase)
      throws Exception {
    Jdk.Outcome outcome =
        project.maven(Jdk.CURRENT, phase, "-Djvm=" + jvm.home().resolve("bin/java"));
    assertWithMessage(outcome.output()).that(outcome.status()).isEqualTo(0);
    assertThat(outcome.output()).contains("Tests run: 6, Failures: 0, Errors: 0, Skipped: 0");
  }
}
