import { decode, is, conditionMessage, ErrorKind, FaultCondition, StorageCategory, StorageErrc, type Decoded } from "./ShopCatalog.js";
import * as admin from "./AdminCatalog.js";

/** Compiles only if the two types are the same, which "any" never is. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
function same<A, B>(_proof: Same<A, B>): void {}

function describe(error: Decoded): string {
  switch (error.name) {
    case "OBJECT_NOT_FOUND":
      same<typeof error.code, 1>(true);
      same<NonNullable<typeof error.arguments>["key"], string | null | undefined>(true);
      // @ts-expect-error: that is another error's argument.
      error.arguments?.millis;
      return `missing ${error.arguments?.key}`;
    case "TIMED_OUT":
      same<NonNullable<typeof error.arguments>["millis"], number | string | undefined>(true);
      return "slow";
    case "REFUSED":
      same<keyof NonNullable<typeof error.arguments>, "user">(true);
      return "refused";
    case "REJECTED":
      same<NonNullable<typeof error.arguments>["sizes"], readonly number[] | null | undefined>(true);
      return "rejected";
    case "OVER_QUOTA":
      return "quota";
    case undefined:
      return `newer ${error.sentName}`;
    default:
      return error satisfies never;
  }
}

export function forgetful(error: Decoded): void {
  if (error.name !== "OBJECT_NOT_FOUND" && error.name !== undefined) {
    // @ts-expect-error: some names are left.
    error satisfies never;
  }
}

const missing = decode({ domain: "storage", code: StorageErrc.NO_SUCH_KEY, arguments: { key: "cat.png" } })!;
const newer = decode({ domain: "storage", code: 99, name: "FULL", kind: "RESOURCE_EXHAUSTED" })!;
console.log(describe(missing), is(missing, ErrorKind.NOT_FOUND), is(missing, FaultCondition.TRANSIENT));
console.log(describe(newer), newer.id, newer.status, is(newer, FaultCondition.TRANSIENT), is(newer, ErrorKind.UNKNOWN));
console.log(StorageCategory.message(StorageErrc.TIMED_OUT), StorageCategory.help(1), conditionMessage(FaultCondition.OVERLOADED));

// A condition of one module takes in an error that only the other has.
const slow = decode({ domain: "storage", code: StorageErrc.TIMED_OUT })!;
console.log(admin.is(slow, admin.PagerCondition.URGENT), admin.is(missing, admin.PagerCondition.URGENT));
