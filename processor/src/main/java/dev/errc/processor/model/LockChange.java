package dev.errc.processor.model;

import java.util.List;

/**
 * One difference between a domain and its lock.
 *
 * @param facts what the rule's diagnostic says of it
 */
public record LockChange(LockRule rule, Site site, List<Object> facts) {
  public static LockChange of(LockRule rule, Site site, Object... facts) {
    return new LockChange(rule, site, List.of(facts));
  }
}
