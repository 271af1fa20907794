package mall;

public interface IErrorCode {
  long getCode();

  String getMessage();
}
