package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.errc.ErrorCode;
import dev.errc.ErrorRegistry;
import dev.errc.ErrorTranslator;
import dev.errc.Problem;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;

class ShopTest {
  @Test
  void theseTestsRunOnJava8() {
    assertThat(System.getProperty("java.specification.version")).isEqualTo("1.8");
  }

  @Test
  void mockitoMocksCodesAndThrowsErrors() {
    Shop shop = mock(Shop.class);
    when(shop.slow()).thenThrow(StorageException.TimedOut.class);
    ErrorCode code = mock(ErrorCode.class);
    when(code.value()).thenReturn(7);

    assertThatThrownBy(shop::slow).hasMessage("No answer in {millis} ms [storage:2]");
    assertThat(code.value()).isEqualTo(7);
  }

  @Test
  void jacksonCarriesAProblemAndACode() throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    StorageException error = new StorageException.ObjectNotFound("photos", "cat");
    @SuppressWarnings("unchecked")
    Map<String, Object> read = mapper.readValue(mapper.writeValueAsString(Problem.of(error, null).members()), Map.class);

    assertThat(ErrorRegistry.of(StorageCategory.INSTANCE).restore(read).get()).hasMessage(error.getMessage());
    assertThat(mapper.readValue("\"TIMED_OUT\"", StorageErrc.class)).isEqualTo(StorageErrc.TIMED_OUT);
    assertThat(mapper.writeValueAsString(error)).contains("No object cat");
  }

  @Test
  void aScanCanCoverErrc() {
    ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(true);

    assertThat(scanner.findCandidateComponents("shop")).hasSize(2);
    assertThat(scanner.findCandidateComponents("dev")).isEmpty();
  }

  @Test
  void aRegistryCanBeABean() {
    new ApplicationContextRunner()
        .withBean(ErrorRegistry.class, () -> ErrorRegistry.of(StorageCategory.INSTANCE))
        .run(context -> assertThat(context).hasSingleBean(ErrorRegistry.class));
  }

  @Test
  void aTranslatorIsNeitherABeanNorAMockAsTheManualSays() {
    new ApplicationContextRunner()
        .withBean(ErrorTranslator.class, () -> Shop.TRANSLATOR)
        .run(context -> assertThat(context).getFailure().hasStackTraceContaining("dev/errc/Result"));
    boolean isInline = getClass().getResource("/mockito-extensions/org.mockito.plugins.MockMaker") != null;
    assertThatThrownBy(() -> mock(ErrorTranslator.class))
        .hasStackTraceContaining(isInline ? "dev/errc/Result" : "final class");
  }
}
