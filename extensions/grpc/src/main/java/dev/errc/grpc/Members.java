package dev.errc.grpc;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Reads the members of a problem, or of one of its entries. An absent one counts as empty. */
final class Members {
  private Members() {}

  static Map<?, ?> mapIn(Map<?, ?> members, String name) {
    Object member = members.get(name);
    return member instanceof Map ? (Map<?, ?>) member : Collections.emptyMap();
  }

  static List<?> listIn(Map<?, ?> members, String name) {
    Object member = members.get(name);
    return member instanceof List ? (List<?>) member : Collections.emptyList();
  }

  static String textIn(Map<?, ?> members, String name) {
    Object member = members.get(name);
    return member instanceof String ? (String) member : "";
  }

  static int countIn(Map<?, ?> members, String name) {
    Object member = members.get(name);
    return member instanceof Integer ? Math.max(0, (Integer) member) : 0;
  }
}
