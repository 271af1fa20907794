/** The error codes of operating systems, and their portable conditions. */
module dev.errc.system {
  requires static org.jspecify;
  requires transitive dev.errc;

  exports dev.errc.system;
}
