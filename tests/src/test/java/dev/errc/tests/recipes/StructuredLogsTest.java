package dev.errc.tests.recipes;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.read.ListAppender;
import dev.errc.CodedError;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the recipe for structured logs, with Logback and Spring Boot's encoder. */
class StructuredLogsTest {
  private static Recipe recipe;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    recipe = Recipe.compile(folder, Recipe.block("ErrorFields"));
  }

  @Test
  void theLineHasTheMembersThatTheManualShows() throws Exception {
    JsonNode line = logged(new VaultException.ObjectNotFound("photos", "cat.png"));
    JsonNode shown = JsonMapper.shared().readTree(Recipe.PAGE.blocks("json").get(0));

    assertThat(line.get("message").asString()).isEqualTo(shown.get("message").asString());
    assertThat(line.get("errc").toString())
        .isEqualTo(shown.get("errc").toString().replace("storage:", "vault:"));
  }

  @Test
  void aSensitiveArgumentIsRedactedEverywhere() throws Exception {
    JsonNode line = logged(new VaultException.Refused("hunter2", 3));

    assertThat(line.at("/errc/arguments").toString())
        .isEqualTo("{\"token\":\"<redacted>\",\"attempts\":3}");
    assertThat(line.at("/error/stack_trace").asString()).contains("The token <redacted> was");
    assertThat(line.toString()).doesNotContain("hunter2");
  }

  private static JsonNode logged(CodedError error) throws ClassNotFoundException {
    LoggerContext context = new LoggerContext();
    context.setMDCAdapter(new LogbackMDCAdapter());
    context.putObject(Environment.class.getName(), new StandardEnvironment());
    StructuredLogEncoder encoder = new StructuredLogEncoder();
    encoder.setContext(context);
    encoder.setFormat("ecs");
    encoder.start();
    ListAppender<ILoggingEvent> events = new ListAppender<>();
    events.start();
    Logger logger = context.getLogger("shop");
    logger.addAppender(events);

    recipe.call("ErrorFields", "log", logger, error);

    assertThat(events.list).hasSize(1);
    return JsonMapper.shared().readTree(new String(encoder.encode(events.list.get(0)), UTF_8));
  }
}
