package dev.errc.tests.exports;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCategory;
import dev.errc.ErrorKind;
import dev.errc.Problem;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The TypeScript module, under the real tsc and Node. */
class TypeScriptModuleIT {
  /** Stands for a server's domain that the module does not have, or has in an older version. */
  private record OtherCategory(String name) implements ErrorCategory {
    @Override
    public String message(int value) {
      return "The disk is full";
    }

    @Override
    public ErrorKind kind(int value) {
      return ErrorKind.RESOURCE_EXHAUSTED;
    }
  }

  private Workspace shop;

  @BeforeEach
  void compileTheJava(@TempDir Path folder) throws IOException {
    shop = new Workspace(folder).with("shop").javac();
  }

  @Test
  void namesNarrowTheArgumentsAndASwitchCanBeExhaustive() throws Exception {
    assertThat(shop.runTypeScript("types.ts"))
        .isEqualTo(
            """
            missing cat.png true false
            newer FULL STO-0099 429 true false
            No answer in {millis} ms Check the key. The service is busy
            true false
            """);
    String publicTypes = shop.read("js/ShopCatalog.d.ts").replaceAll("(?s)/\\*.*?\\*/", "");
    assertThat(publicTypes)
        .doesNotContainMatch("\\bany\\b(?!\\?:)"); // One parameter has that name.
  }

  @Test
  void theManualsExampleRuns(@TempDir Path folder) throws Exception {
    assertThat(Workspace.ofManual(folder).runTypeScript("example.ts"))
        .isEqualTo("No answer in {millis} ms\n");
  }

  @Test
  void decodeTakesAnyJsonAndKeepsOnlyWhatHasItsType() throws Exception {
    assertThat(shop.runTypeScript("any_json.ts"))
        .isEqualTo(
            """
            root:
            domain: "storage"
            code: 0 4
            detail: "" "4" "storage" "constructor" "__proto__" "NaN" "a\\nb"
            status:
            kind:
            id: "4" "storage" "constructor" "__proto__" "NaN"
            arguments: {} {"MONDAY":[1]} {"MONDAY":1} {"__proto__":1}
            .id: 0 4 4294967300 "4"
            .sizes: null [] [1]
            .byDay: null {} {"MONDAY":[1]}
            .marks: null [] ["1"] [null]
            .ratio: 0 4 4.5 4294967300 9007199254740992 "NaN"
            .flag: null true
            .__proto__: null {} {"MONDAY":1} {"__proto__":1}
            .constructor: null "" "4" "storage" "constructor" "__proto__" "NaN" "a\\nb"
            {}
            """);
  }

  @Test
  void violationsAreDecodedTypedAndWithinTheLimits(@TempDir Path folder) throws Exception {
    Workspace form = new Workspace(folder).with("violations").javac();
    try (URLClassLoader loader = form.loader()) {
      Supplier<?> failure =
          (Supplier<?>) loader.loadClass("form.Failure").getConstructor().newInstance();

      assertThat(
              form.runTypeScript(
                  "violations.ts", Problem.of((CodedError) failure.get(), Locale.ROOT).toJson()))
          .isEqualTo(
              """
              count: At most 9, max 9
              line: The form is invalid, 1 inside
              tax: Unknown tax error 1, not ours
              new: Unknown form error 99, newer INVALID_ARGUMENT 400
              500 listed, 507 left out
              8 levels
              """);
    }
  }

  @Test
  void nodeDecodesTheProblemsOfAJavaServer() throws Exception {
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    try (URLClassLoader loader = shop.loader()) {
      Supplier<?> failures =
          (Supplier<?>) loader.loadClass("shop.Failures").getConstructor().newInstance();
      List<Object> errors = new ArrayList<>((List<?>) failures.get());
      errors.add(new CodedException(new OtherCategory("storage").code(99)));
      errors.add(new CodedException(new OtherCategory("billing").code(1)));
      server.createContext(
          "/",
          exchange -> {
            int index = Integer.parseInt(exchange.getRequestURI().getQuery());
            Problem problem = Problem.of((CodedError) errors.get(index), Locale.ENGLISH);
            exchange.getResponseHeaders().add("Content-Type", Problem.MEDIA_TYPE);
            exchange.sendResponseHeaders(problem.status(), 0);
            exchange.getResponseBody().write(problem.toJson().getBytes(UTF_8));
            exchange.close();
          });
      server.start();
      String[] urls =
          IntStream.range(0, errors.size())
              .mapToObj(index -> "http://127.0.0.1:" + server.getAddress().getPort() + "/?" + index)
              .toArray(String[]::new);

      assertThat(shop.runTypeScript("client.ts", urls))
          .isEqualTo(
              """
              {"domain":"storage","name":"OBJECT_NOT_FOUND","code":1,"id":"STO-0001","kind":"NOT_FOUND","status":404,\
              "detail":"No object 猫.png in bucket photos","arguments":{"bucket":"photos","key":"猫.png"}}
              retry {"domain":"storage","name":"TIMED_OUT","code":2,"id":"STO-0002","kind":"DEADLINE_EXCEEDED","status":504}
              {"domain":"storage","name":"REFUSED","code":3,"id":"STO-0003","kind":"UNAUTHENTICATED","status":401,\
              "detail":"The token <redacted> of null was refused","arguments":{"user":null}}
              {"domain":"storage","name":"REJECTED","code":4,"id":"STO-0004","kind":"INVALID_ARGUMENT","status":400,\
              "detail":"Rejected","arguments":{"id":"9223372036854775807","sizes":[1,2],\
              "byDay":{"MONDAY":[7,"-9223372036854775808"]},"note":"late","marks":["x"],"byNumber":"{1=one}",\
              "any":[1,"two"],"ratio":"a real NaN","flag":true,"__proto__":{"__proto__":1},"constructor":"c"}}
              {"domain":"storage","name":"REJECTED","code":4,"id":"STO-0004","kind":"INVALID_ARGUMENT","status":400,\
              "detail":"Rejected","arguments":{"id":7,"byDay":{},"note":null,"marks":null,"byNumber":null,\
              "any":"9007199254740992","ratio":0.5,"flag":null,"__proto__":null,"constructor":null}}
              retry {"domain":"storage","sentName":"CODE_99","code":99,"id":"storage:99","kind":"RESOURCE_EXHAUSTED",\
              "status":429,"detail":"The disk is full"}
              undefined
              """);
    } finally {
      server.stop(0);
    }
  }
}
