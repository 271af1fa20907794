import dev.errc.Result;

/** Compiles only if the compiler sees that Result is sealed. */
public final class UsesResult {
  static String describe(Result<String> result) {
    return switch (result) {
      case Result.Success<String>(String value) -> value;
      case Result.Failure<String> failure -> "failed";
    };
  }

  public static void main(String[] arguments) {
    System.out.print(describe(Result.success("matched")));
  }
}
