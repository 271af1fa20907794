package shop;

import dev.errc.annotation.Self;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;

@FormCompanion.Wire("object")
final class FormCompanion {
  @Retention(RetentionPolicy.RUNTIME)
  @interface Wire {
    String value();
  }

  public static final int FIRST = 5001;
  public static final List<FormCode> ALL = Arrays.asList(FormCode.values());

  @Self("value") public int code;

  @Wire("too-many") static FormCode TooMany;

  public static FormCode fromCode(int code) {
    return ALL.get(code - FIRST);
  }

  public static String toString(@Self FormCode self) {
    return "#" + self.code;
  }
}
