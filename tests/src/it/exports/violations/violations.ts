import { decode, type Decoded } from "./FormCatalog.js";

declare const process: { argv: string[] };

function describe(error: Decoded | undefined): string {
  if (!error) {
    return "not ours";
  }
  switch (error.name) {
    case "TOO_MANY":
      return `max ${error.arguments?.max}`;
    case "INVALID":
      return `${error.errors?.length} inside`;
    case undefined:
      return `newer ${error.kind} ${error.status}`;
  }
}

for (const { field, detail, error } of decode(JSON.parse(process.argv[2] ?? ""))?.errors ?? []) {
  console.log(`${field}: ${detail}, ${describe(error)}`);
}

const endless = { field: "f", domain: "form", code: 1, omittedErrors: 5, errors: [null, 7] as unknown[] };
for (let i = 0; i < 1000; i++) {
  endless.errors.push(endless);
}
const wide = decode(endless);
console.log(`${wide?.errors?.length} listed, ${wide?.omittedErrors} left out`);

endless.errors = [endless];
let levels = 0;
for (let error = decode(endless)?.errors?.[0]?.error; error; error = error.errors?.[0]?.error) {
  levels++;
}
console.log(`${levels} levels`);
