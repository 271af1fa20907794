import { decode, is, FaultCondition } from "./ShopCatalog.js";

declare const process: { argv: string[] };

for (const url of process.argv.slice(2)) {
  const error = decode(await (await fetch(url)).json());
  const text = JSON.stringify(error, (_, value) => (Number.isNaN(value) ? "a real NaN" : value));
  console.log(error && is(error, FaultCondition.TRANSIENT) ? `retry ${text}` : text);
}
