module tour {
  requires dev.errc.system;
}
