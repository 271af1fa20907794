package dev.errc.processor.check.lock;

import dev.errc.processor.model.Site;
import java.util.List;

/**
 * One difference between a domain and its lock.
 *
 * @param facts what the rule's diagnostic says of it
 */
record LockChange(LockRule rule, Site site, List<Object> facts) {
  static LockChange of(LockRule rule, Site site, Object... facts) {
    return new LockChange(rule, site, List.of(facts));
  }
}
