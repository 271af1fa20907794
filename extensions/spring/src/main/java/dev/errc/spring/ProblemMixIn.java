package dev.errc.spring;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Map;

/** Tells Jackson 2 and 3 how to write a {@link dev.errc.Problem} that lies inside another body. */
interface ProblemMixIn {
  @JsonValue
  Map<String, Object> members();
}
