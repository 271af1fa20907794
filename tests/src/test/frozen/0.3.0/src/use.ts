import { conditionMessage, decode, is, ErrorKind, FaultCondition, PagerCondition, ResultCode, StorageCategory, StorageErrc } from "./ShopCatalog.js";
import type { Category, Condition, Decoded, DecodedViolation, Json, OrderProblem } from "./ShopCatalog.js";

function expect(actual: Json | undefined, expected: Json | undefined): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) {
    throw new Error(`${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`);
  }
}

function describe(error: OrderProblem): Json | undefined {
  switch (error.name) {
    case "ORDER_NOT_FOUND":
      return error.arguments?.id;
    case "UNDELIVERABLE":
      return error.arguments?.items;
    case undefined:
      return [error.sentName ?? null, error.id, error.kind, error.status, error.detail ?? null];
    default:
      return error satisfies never;
  }
}

function order(members: object): Json | undefined {
  const error: Decoded | undefined = decode({ domain: "order", ...members });
  return error?.domain === "order" ? describe(error) : undefined;
}

expect(order({ code: ResultCode.ORDER_NOT_FOUND, arguments: { id: 7 } }), 7);
expect(order({ code: 1001, arguments: { id: 9e18 }, values: { id: "9000000000000000000" } }), "9000000000000000000");
expect(order({ code: 1002, arguments: { items: "[tea]" }, values: { items: ["tea"] } }), ["tea"]);
expect(order({ code: 1003, name: "LATE", kind: "ABORTED", detail: "Late" }), ["LATE", "order:1003", "ABORTED", 409, "Late"]);

const form = decode({ domain: "form", code: 5001, omittedErrors: 2, errors: [{ field: "count", domain: "form", code: 5002, detail: "At most 9", arguments: { max: 9 } }] });
const first: DecodedViolation | undefined = form?.errors?.[0];
expect([first?.field ?? null, first?.detail ?? null, form?.omittedErrors ?? null], ["count", "At most 9", 2]);
expect(first?.error?.name === "TooMany" ? first.error.arguments?.max : undefined, 9);

const category: Category = StorageCategory;
expect([category.name, category.id(StorageErrc.NO_SUCH_KEY), category.kind(1), category.help(1) ?? null, category.message(77)],
  ["storage", "STO-0001", "NOT_FOUND", "Check the key.", "Unknown storage error 77"]);
const conditions: Condition[] = [FaultCondition.TRANSIENT, FaultCondition.OVERLOADED, PagerCondition.URGENT, ErrorKind.UNAVAILABLE];
expect(conditions.map((condition) => is({ domain: "driver", code: 101 }, condition)), [true, false, true, true]);
expect(conditionMessage(PagerCondition.URGENT), "Wake someone");
