package shop;

/** errc sees its constructor only if Lombok runs first. */
@lombok.RequiredArgsConstructor
@SuppressWarnings("serial")
public class ApiException extends RuntimeException {
  private final dev.errc.ErrorCode code;
  private final String text;
}
