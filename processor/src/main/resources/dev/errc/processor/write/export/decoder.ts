/** What an argument can be where its Java type does not tell, as with Object. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** Gives the numbers of one domain their meaning. Each function takes any number. */
export interface Category<Name extends string = string> {
  readonly name: Name;
  /** The declared message, in which placeholders stay as {name}. */
  message(code: number): string;
  /** What the reader can do about the error, if the declaration says. */
  help(code: number): string | undefined;
  /** What people quote and search for. */
  id(code: number): string;
  kind(code: number): ErrorKind;
}

/** A problem whose code this module knows. */
export interface KnownProblem<Domain extends string, Name extends string, Code extends number, Arguments> {
  readonly domain: Domain;
  readonly name: Name;
  readonly code: Code;
  readonly id: string;
  readonly kind: ErrorKind;
  /** The HTTP status. */
  readonly status: number;
  /** The server's message, in the language that was asked for. A 5xx problem has none. */
  readonly detail: string | undefined;
  /**
   * A 5xx problem has none. An argument that was not sent, or has the wrong type, is left out. A long
   * is a number, or its digits as a string where a number would round it.
   */
  readonly arguments: Arguments | undefined;
  /** The violations, if the problem lists any. */
  readonly errors?: readonly DecodedViolation[];
  /** How many more violations there were. Absent if none was left out. */
  readonly omittedErrors?: number;
}

/** One of several errors in one problem: a field of the request, and what is wrong with it. */
export interface DecodedViolation {
  readonly field: string;
  /** The server's message, in the language that was asked for. A server error has none. */
  readonly detail: string | undefined;
  /** Undefined if this module does not know the error's domain. */
  readonly error: Decoded | undefined;
}

/** A problem of a known domain, with a code that was added after this module was generated. */
export interface NewerProblem<Domain extends string> {
  readonly domain: Domain;
  readonly name: undefined;
  /** What the server calls the error. */
  readonly sentName: string | undefined;
  readonly code: number;
  readonly id: string;
  readonly kind: ErrorKind;
  /** The HTTP status. */
  readonly status: number;
  /** The server's message, in the language that was asked for. A 5xx problem has none. */
  readonly detail: string | undefined;
  readonly arguments: undefined;
  /** The violations, if the problem lists any. */
  readonly errors?: readonly DecodedViolation[];
  /** How many more violations there were. Absent if none was left out. */
  readonly omittedErrors?: number;
}

/** The error in a parsed response, or undefined unless that is a problem of these domains. */
export function decode(json: unknown): Decoded | undefined {
  return decodeWithin(json, json, { violations: 500 }, 8);
}

/**
 * Decodes a problem, or a violation inside one. A violation has no kind and status, so one that this
 * module does not know takes those of the outermost problem.
 */
function decodeWithin(json: unknown, outermost: unknown, room: { violations: number }, levels: number): Decoded | undefined {
  const domain = member(json, "domain");
  const code = member(json, "code");
  if (typeof domain !== "string" || !domainOf(domain) || !isInt(code)) {
    return undefined;
  }
  const row = rowOf(domain, code);
  const sentKind = member(outermost, "kind");
  const kind = row ? row.kind : isKind(sentKind) ? sentKind : ErrorKind.UNKNOWN;
  const sentStatus = member(row ? json : outermost, "status");
  const usualStatus = row ? row.status : kindStatuses[kind];
  const sentDetail = member(json, "detail");
  const decoded = {
    domain,
    name: row?.name,
    ...(row ? {} : { sentName: shortLine(member(json, "name")) }),
    code: code | 0,
    id: (row ? undefined : shortLine(member(json, "id"))) ?? idOf(domain, code),
    kind,
    status: isInt(sentStatus) && sentStatus >= 400 && sentStatus <= 599 ? sentStatus : usualStatus,
    detail: typeof sentDetail === "string" ? sentDetail : undefined,
    arguments: row && argumentsOf(row, member(json, "arguments"), member(json, "values")),
    ...violationsOf(json, outermost, room, levels),
  };
  // The tables and the types come from one declaration, and each argument has been checked.
  return decoded as unknown as Decoded;
}

/** It counts an entry that is malformed or past the limits as left out. */
function violationsOf(json: unknown, outermost: unknown, room: { violations: number }, levels: number): object {
  const sent = member(json, "errors");
  if (!Array.isArray(sent)) {
    return {};
  }
  const taken = (sent as unknown[])
    .filter((entry) => typeof member(entry, "field") === "string")
    .slice(0, levels > 0 ? room.violations : 0);
  room.violations -= taken.length;
  const said = member(json, "omittedErrors");
  const omittedErrors = (isInt(said) && said > 0 ? said : 0) + sent.length - taken.length;
  const errors = taken.map((entry): DecodedViolation => {
    const detail = member(entry, "detail");
    return {
      field: String(member(entry, "field")),
      detail: typeof detail === "string" ? detail : undefined,
      error: decodeWithin(entry, outermost, room, levels - 1),
    };
  });
  return omittedErrors > 0 ? { errors, omittedErrors } : { errors };
}

/** Whether an error meets a condition. It takes a decoded problem, or any domain and code. */
export function is(
  error: { readonly domain: string; readonly code: number; readonly kind?: ErrorKind },
  condition: Condition,
): boolean {
  const row = rowOf(error.domain, error.code);
  const kind = row ? row.kind : (error.kind ?? ErrorKind.UNKNOWN);
  if (row) {
    return kind === condition || has(row.conditions, condition);
  }
  const takesIn = conditions[condition];
  const included = has(takesIn.includes, error.domain) || has(takesIn.includes, `${error.domain} ${error.code}`);
  return kind === condition || has(takesIn.kinds, kind) || included;
}

/** A condition's sentence for people. */
export function conditionMessage(condition: Condition): string {
  return conditions[condition].message;
}

interface DomainRow {
  readonly idFormat: {
    readonly before: string;
    readonly width: number;
    readonly conversion: "d" | "x" | "X";
    readonly after: string;
  };
  readonly errors: { readonly [code: string]: ErrorRow };
}

interface ErrorRow {
  readonly name: string;
  readonly id: string;
  readonly kind: ErrorKind;
  readonly status: number;
  readonly message: string;
  readonly help?: string;
  readonly conditions?: readonly Condition[];
  /**
   * Each is a name, and then a type from the outside in. A question mark allows null. So
   * ["ids", "list?", "long"] is a list of longs, or null.
   */
  readonly parameters?: readonly (readonly [string, ...string[]])[];
}

/** A condition's message, and how it takes in the codes that have no row. */
interface ConditionRow {
  readonly message: string;
  readonly kinds?: readonly ErrorKind[];
  /** Each is a domain's name, alone or with a space and one code. */
  readonly includes?: readonly string[];
}

function domainOf(name: string): DomainRow | undefined {
  return member(domains, name) as DomainRow | undefined;
}

function rowOf(domain: string, code: number): ErrorRow | undefined {
  return member(domainOf(domain)?.errors, String(code)) as ErrorRow | undefined;
}

/** For a number that is not declared, this spells the id as Java's %d, %x or %X does. */
function idOf(domain: string, code: number): string {
  const row = rowOf(domain, code);
  const format = domainOf(domain)?.idFormat;
  if (row || !format) {
    return row ? row.id : `${domain}:${code}`;
  }
  const sign = format.conversion === "d" && code < 0 ? "-" : "";
  let digits = format.conversion === "d" ? String(Math.abs(code)) : (code >>> 0).toString(16);
  while (sign.length + digits.length < format.width) {
    digits = "0" + digits;
  }
  return format.before + sign + (format.conversion === "X" ? digits.toUpperCase() : digits) + format.after;
}

function argumentsOf(row: ErrorRow, sent: unknown, values: unknown): object | undefined {
  if (!isObject(sent) && !isObject(values)) {
    return undefined;
  }
  const result = {};
  for (const [name, ...type] of row.parameters ?? []) {
    // The member "values" has the exact value, where "arguments" has a rounded number or a text.
    let value = read(member(values, name), type, 0);
    const plain = member(sent, name);
    if (value === undefined && (type[0] !== "optional?" || plain === null)) {
      value = read(plain, type, 0);
    }
    // A missing argument named "constructor" must not read as the one that every object inherits.
    if (value !== undefined || name in result) {
      put(result, name, value);
    }
  }
  return result;
}

/** A copy of the value if it has the type, and otherwise undefined. */
function read(value: unknown, type: readonly string[], depth: number): Json | undefined {
  const [word = "", ...content] = type;
  if (value === null || depth > 64) {
    return value === null && word.slice(-1) === "?" ? null : undefined;
  }
  switch (word.replace("?", "")) {
    case "boolean":
      return typeof value === "boolean" ? value : undefined;
    case "int":
      return isInt(value) ? value : undefined;
    case "long":
      return readLong(value);
    case "double":
      if (value === "NaN" || value === "Infinity" || value === "-Infinity") {
        return Number(value);
      }
      return typeof value === "number" ? value : undefined;
    case "text":
      return typeof value === "string" ? value : undefined;
    case "optional":
      return read(value, content, depth + 1);
    case "list":
      return readList(value, content, depth + 1);
    case "map":
      return readMap(value, content, depth + 1);
    default:
      if (typeof value === "boolean" || typeof value === "number" || typeof value === "string") {
        return value;
      }
      return readList(value, type, depth + 1) ?? readMap(value, type, depth + 1);
  }
}

function readLong(value: unknown): number | string | undefined {
  if (typeof value === "number") {
    // From 2^53 on, the parser may have rounded it.
    return Math.floor(value) === value && Math.abs(value) < 2 ** 53 ? value : undefined;
  } else if (typeof value !== "string" || !/^-?(0|[1-9][0-9]{0,18})$/.test(value)) {
    return undefined;
  }
  return readLong(Number(value)) ?? value;
}

function readList(value: unknown, type: readonly string[], depth: number): Json | undefined {
  if (!Array.isArray(value)) {
    return undefined;
  }
  const items: Json[] = [];
  for (const sent of value as unknown[]) {
    const item = read(sent, type, depth);
    if (item === undefined) {
      return undefined;
    }
    items.push(item);
  }
  return items;
}

function readMap(value: unknown, type: readonly string[], depth: number): Json | undefined {
  if (!isObject(value)) {
    return undefined;
  }
  const members = {};
  for (const key of Object.keys(value)) {
    const item = read(member(value, key), type, depth);
    if (item === undefined) {
      return undefined;
    }
    put(members, key, item);
  }
  return members;
}

/** An object's own member. It never gives what the object inherits, such as its "constructor". */
function member(object: unknown, name: string): unknown {
  return isObject(object) && Object.prototype.hasOwnProperty.call(object, name) ? object[name] : undefined;
}

/** An assignment would change the object's prototype if the name is "__proto__". */
function put(object: object, name: string, value: Json | undefined): void {
  Object.defineProperty(object, name, { value, enumerable: value !== undefined, writable: true, configurable: true });
}

/** Names and ids go into logs, so a server must not fill them with anything else. */
function shortLine(value: unknown): string | undefined {
  const fits = typeof value === "string" && value.length <= 255 && value.trim() !== "";
  // The class has every character but the control characters.
  return fits && /^[ -~\u00a0-\uffff]*$/.test(value) ? value : undefined;
}

function has<T>(items: readonly T[] | undefined, item: T): boolean {
  return items !== undefined && items.indexOf(item) >= 0;
}

function isObject(value: unknown): value is { readonly [key: string]: unknown } {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isInt(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function isKind(value: unknown): value is ErrorKind {
  return typeof value === "string" && member(ErrorKind, value) !== undefined;
}
