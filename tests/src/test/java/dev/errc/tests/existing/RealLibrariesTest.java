package dev.errc.tests.existing;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.alibaba.nacos.api.exception.api.NacosApiException;
import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorAttribute;
import dev.errc.annotation.ErrorDomain;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.apache.seatunnel.common.exception.CommonErrorCode;
import org.apache.seatunnel.common.exception.ExceptionParamsUtil;
import org.apache.seatunnel.common.exception.SeaTunnelErrorCode;
import org.apache.seatunnel.common.exception.SeaTunnelRuntimeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.support.SQLExceptionSubclassTranslator;

/** Generated types in the hands of other projects' released code. */
class RealLibrariesTest {
  @ErrorAttribute
  @interface SqlState {
    String value();
  }

  @ErrorDomain(base = SQLException.class)
  interface TableErrors {
    @Error(code = 1062, message = "{key} is in {table} already")
    @SqlState("23505")
    void duplicateKey(String table, String key);

    @Error(code = 1146, message = "No table {table}")
    @SqlState("42P01")
    void noTable(String table);
  }

  /** Nacos's exception takes its own enum, so the bridge finds the constant of the same name. */
  static class NacosBridge extends NacosApiException {
    private static final long serialVersionUID = 1L;

    NacosBridge(ErrorCode code, String message) {
      super(
          code.httpStatus(),
          com.alibaba.nacos.api.model.v2.ErrorCode.getErrorCode(code.name()),
          message);
    }
  }

  @ErrorDomain(base = NacosBridge.class, messageFormat = "{message}")
  interface ConfigErrors {
    @Error(code = 20004, message = "No config {id}", kind = ErrorKind.NOT_FOUND)
    void resourceNotFound(String id);
  }

  @Test
  void springTranslatesADeclaredSqlError() {
    SQLExceptionSubclassTranslator translator = new SQLExceptionSubclassTranslator();
    SQLException duplicate = new TableException.DuplicateKey("users", "ann");

    assertThat(duplicate.getErrorCode()).isEqualTo(1062);
    assertThat(translator.translate("insert", "", duplicate))
        .isInstanceOf(DuplicateKeyException.class);
    assertThat(translator.translate("select", "", new TableException.NoTable("x")))
        .isInstanceOf(BadSqlGrammarException.class);
  }

  @Test
  void nacossExceptionReportsItsStatusAndCode() {
    NacosApiException error = new ConfigException.ResourceNotFound("db");

    assertThat(error.getErrCode()).isEqualTo(404);
    assertThat(error.getDetailErrCode()).isEqualTo(ConfigErrc.RESOURCE_NOT_FOUND.value());
    assertThat(error.getErrMsg()).isEqualTo("No config db");
  }

  /** The declaration is made from SeaTunnel's own enum, so that all its errors are compared. */
  @Test
  void seaTunnelsExceptionGivesTheOriginalMessages(@TempDir Path folder) throws Exception {
    StringBuilder errors = new StringBuilder();
    for (CommonErrorCode code : CommonErrorCode.values()) {
      errors.append(
          "@Error(code = %d, message = \"%s\") void %s(%s);\n"
              .formatted(
                  Integer.parseInt(code.getCode().substring("COMMON-".length())),
                  code.getDescription()
                      .replaceAll("<(\\w+)>", "{$1}")
                      .replace("\"", "\\\"")
                      .replace("\n", "\\n"),
                  code.name(),
                  ExceptionParamsUtil.getParams(code.getDescription()).stream()
                      .distinct()
                      .map(name -> "String " + name)
                      .collect(joining(", "))));
    }
    Files.writeString(
        folder.resolve("CommonErrors.java"),
        """
        import dev.errc.annotation.Error;
        @dev.errc.annotation.ErrorDomain(idFormat = "COMMON-%02d", implementing = CommonErrors.Bridge.class, exceptions = false)
        public interface CommonErrors {
          interface Bridge extends dev.errc.ErrorCode, org.apache.seatunnel.common.exception.SeaTunnelErrorCode {
            default String getCode() { return id(); }
            default String getDescription() { return message().replace('{', '<').replace('}', '>'); }
          }
        """
            + errors
            + "}");

    try (URLClassLoader loader = Compiled.from(folder, folder).loader()) {
      Object[] generated = loader.loadClass("CommonErrc").getEnumConstants();
      assertThat(generated).hasLength(CommonErrorCode.values().length);
      for (Object constant : generated) {
        CommonErrorCode original = CommonErrorCode.valueOf(constant.toString());
        Map<String, String> parameters = new HashMap<>();
        ExceptionParamsUtil.getParams(original.getDescription())
            .forEach(name -> parameters.put(name, "some " + name));

        assertThat(new SeaTunnelRuntimeException((SeaTunnelErrorCode) constant, parameters))
            .hasMessageThat()
            .isEqualTo(new SeaTunnelRuntimeException(original, parameters).getMessage());
      }
    }
  }
}
