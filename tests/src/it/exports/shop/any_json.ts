import { decode } from "./ShopCatalog.js";

const deep = JSON.parse("[".repeat(100_000) + "]".repeat(100_000)) as unknown;
const samples: unknown[] = [
  null, true, 0, 4, 4.5, 2 ** 32 + 4, 2 ** 53, "", "4", "storage", "constructor", "__proto__", "NaN", "a\nb",
  [], [1], ["1"], [null], [[1]], {}, { MONDAY: [1] }, { MONDAY: 1 }, JSON.parse('{"__proto__": 1}'), deep,
];
const problem = { domain: "storage", code: 4 };
const show = (value: unknown) => (value === deep ? "deep" : JSON.stringify(value));

// Each line lists the samples that are accepted in one place.
function accepted(place: string, test: (sample: unknown) => boolean): void {
  console.log(`${place}: ${samples.filter(test).map(show).join(" ")}`.trim());
}

accepted("root", (sample) => decode(sample) !== undefined);
accepted("domain", (domain) => decode({ ...problem, domain }) !== undefined);
accepted("code", (code) => decode({ ...problem, code }) !== undefined);
accepted("detail", (detail) => decode({ ...problem, detail })?.detail === detail);
accepted("status", (status) => decode({ ...problem, status })?.status !== 400);
accepted("kind", (kind) => decode({ ...problem, code: 9, kind })?.kind !== "UNKNOWN");
accepted("id", (id) => decode({ ...problem, code: 9, id })?.id === id);
accepted("arguments", (sent) => decode({ ...problem, arguments: sent })?.arguments !== undefined);
for (const name of ["id", "sizes", "byDay", "marks", "ratio", "flag", "__proto__", "constructor"]) {
  accepted(`.${name}`, (sample) => {
    const error = decode({ ...problem, values: Object.fromEntries([[name, sample]]) })!;
    return (error.arguments as { [name: string]: unknown })[name] !== undefined;
  });
}
const tooDeep = decode({ ...problem, values: { any: deep } });
console.log(JSON.stringify(tooDeep?.arguments));
