function category<Name extends string>(name: Name): Category<Name> {
  return {
    name,
    message: (code) => rowOf(name, code)?.message ?? `Unknown ${name} error ${code}`,
    help: (code) => rowOf(name, code)?.help,
    id: (code) => idOf(name, code),
    kind: (code) => rowOf(name, code)?.kind ?? ErrorKind.UNKNOWN,
  };
}
