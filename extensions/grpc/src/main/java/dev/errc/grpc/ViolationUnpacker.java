package dev.errc.grpc;

import static dev.errc.grpc.Members.countIn;

import com.google.protobuf.Value;
import com.google.rpc.BadRequest;
import com.google.rpc.BadRequest.FieldViolation;
import dev.errc.ErrorCode;
import dev.errc.ErrorRegistry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns what {@link ViolationPacker} wrote, or any server's {@code BadRequest}, into the entries of
 * a problem. It leaves it to the registry to skip and count those that are malformed.
 */
final class ViolationUnpacker {
  private final ErrorRegistry registry;
  private final String domain;

  /** Takes the domain of the error that has the violations. */
  ViolationUnpacker(ErrorRegistry registry, String domain) {
    this.registry = registry;
    this.domain = domain;
  }

  List<Object> entries(BadRequest badRequest, Value rowList) {
    List<Value> rows = rowList.getListValue().getValuesList();
    int outerCount = badRequest.getFieldViolationsCount();
    List<Object> outermost = new ArrayList<>();
    List<Map<Object, @Nullable Object>> all = new ArrayList<>();
    Map<Integer, List<Object>> childrenByRow = new HashMap<>();
    for (int i = 0; i < Math.max(outerCount, rows.size()); i++) {
      Map<Object, @Nullable Object> entry =
          i < rows.size() ? entryOf(rows.get(i)) : new HashMap<>();
      if (i < outerCount) {
        complete(entry, badRequest.getFieldViolations(i));
        outermost.add(entry);
      } else {
        // Only an earlier row is found, so the entries cannot form a loop.
        List<Object> siblings = childrenByRow.get(entry.get(Keys.ROW_PARENT));
        if (siblings != null) {
          siblings.add(entry);
        }
      }
      if (entry.containsKey(Keys.ROW_COUNT)) {
        childrenByRow.put(i, new ArrayList<>());
      }
      all.add(entry);
    }
    childrenByRow.forEach(
        (row, children) -> {
          Map<Object, @Nullable Object> parent = all.get(row);
          parent.put("errors", children);
          parent.put("omittedErrors", countIn(parent, Keys.ROW_COUNT) - children.size());
        });
    return outermost;
  }

  private Map<Object, @Nullable Object> entryOf(Value row) {
    Map<Object, @Nullable Object> entry = new HashMap<>();
    Object members = JsonValues.read(row, row.getStructValue(), Keys.ROW_REALS);
    if (members instanceof Map) {
      entry.putAll((Map<?, ?>) members);
    }
    entry.putIfAbsent("domain", domain);
    entry.putIfAbsent("id", entry.get("domain") + ":" + entry.get("code"));
    return entry;
  }

  private void complete(Map<Object, @Nullable Object> entry, FieldViolation violation) {
    entry.put("field", violation.getField());
    entry.put("name", violation.getReason());
    if (violation.hasLocalizedMessage()) {
      entry.put("detail", violation.getLocalizedMessage().getMessage());
    } else if (!violation.getDescription().isEmpty()) {
      entry.put("detail", violation.getDescription());
    }
    if (!entry.containsKey("code")) {
      codeNamed(violation.getReason())
          .ifPresent(
              code -> {
                entry.put("domain", code.category().name());
                entry.put("code", code.value());
              });
    }
  }

  /** A server that does not use errc sends only a name. The error's own domain is asked first. */
  private Optional<ErrorCode> codeNamed(String reason) {
    return registry.categories().stream()
        .sorted(Comparator.comparing(category -> !category.name().equals(domain)))
        .map(category -> category.find(reason))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }
}
