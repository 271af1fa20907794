"use strict";
(() => {
  const search = document.querySelector("input");
  const domain = document.querySelector(".domain");
  const condition = document.querySelector(".condition");
  const status = document.querySelector("[role=status]");
  const sections = [...document.querySelectorAll("section")];

  const fold = (text) => text.toLowerCase().replace(/\s+/g, " ").trim();
  const nameKey = (name) => name.toLowerCase().replaceAll("_", "");
  const WORD = /[\p{L}\p{N}_]/u;

  const errors = [...document.querySelectorAll("article")].map((node) => ({
    node,
    id: fold(node.id),
    code: Number(node.dataset.code),
    domain: node.parentNode.dataset.domain,
    names: node.dataset.names.split(" ").filter(Boolean).map(nameKey),
    conditions: node.dataset.conditions.split(" "),
    text: fold([...node.querySelectorAll("h3, p, [data-value]")].map((part) => part.textContent).join(" ")),
    values: [...node.querySelectorAll("[data-value]")].map((part) => fold(part.dataset.value)),
    literals: [...(node.querySelector(".message")?.childNodes ?? [])]
      .filter((part) => part.nodeType === Node.TEXT_NODE)
      .map((part) => fold(part.data)),
  }));

  /** Whether the id stands in the line, and is not part of a longer one. */
  function hasId(line, id) {
    for (let at = line.indexOf(id); at >= 0; at = line.indexOf(id, at + 1)) {
      if (!WORD.test(line[at - 1] ?? "") && !WORD.test(line[at + id.length] ?? "")) return true;
    }
    return false;
  }

  /** How much of the line the message's fixed parts explain: 0 unless all are there, in order. */
  function explained(line, literals) {
    let from = 0;
    for (const literal of literals) {
      const at = line.indexOf(literal, from);
      if (at < 0) return 0;
      from = at + literal.length;
    }
    return literals.join("").length;
  }

  /** Hexadecimal codes are 32 bits, so 0xFFFFFFFF is -1. */
  const numberOf = (text) => (/^0x[\da-f]{1,8}$/.test(text) ? Number(text) | 0 : Number(text));

  /** The ways to read a query, the surest first. The first that finds something counts. */
  function* readings(query) {
    const where = (test) => errors.filter(test);
    const number = numberOf(query);
    const key = nameKey(query);
    yield ["", where((e) => e.id === query || e.code === number || e.names.includes(key))];
    yield [", found by its attribute", where((e) => e.values.includes(query))];
    yield [", found by its id", where((e) => query.includes(`[${e.id}]`))];
    // An id of digits alone could be part of a time stamp.
    yield [", found by its id", where((e) => Number.isNaN(Number(e.id)) && hasId(query, e.id))];
    const scores = errors.map((e) => explained(query, e.literals));
    const best = scores.reduce((a, b) => Math.max(a, b), 6);
    yield [", found by its message", where((e, i) => scores[i] === best)];
    const words = query.split(" ");
    yield ["", where((e) => words.every((word) => e.text.includes(word)))];
    const names = new Set(query.split(/[^\p{L}\p{N}_]+/u).map(nameKey));
    yield [", guessed from a name", where((e) => e.names.some((name) => names.has(name)))];
    const loose = query.replace(/\d+(?:[-:/.t]\d+){2,}/g, " ");
    const numbers = new Set(loose.match(/0x[\da-f]+|(?<![\w-])-\d+|\d+/g)?.map(numberOf));
    yield [", guessed from a number", where((e) => numbers.has(e.code) || numbers.has(Number(e.id)))];
  }

  function find(query) {
    if (!query) return ["", errors];
    for (const reading of readings(query)) {
      if (reading[1].length) return reading;
    }
    return ["", []];
  }

  function update() {
    const [how, found] = find(fold(search.value));
    const shown = new Set(
      found.filter(
        (e) =>
          (!domain.value || e.domain === domain.value) &&
          (!condition.value || e.conditions.includes(condition.value)),
      ),
    );
    for (const e of errors) {
      if (e.node.hidden === shown.has(e)) e.node.hidden = !shown.has(e);
    }
    const domains = new Set([...shown].map((e) => e.domain));
    for (const section of sections) section.hidden = !domains.has(section.dataset.domain);
    const filtered = found.length - shown.size;
    status.textContent =
      `${shown.size || "No"} ${shown.size === 1 ? "error" : "errors"}${shown.size === 1 ? how : how.replace("its ", "")}.` +
      (filtered && search.value ? ` The filters hide ${filtered} more.` : "");
  }

  // A link to an error wins over a search that hides it.
  addEventListener("hashchange", () => {
    const target = document.querySelector(":target");
    if (target?.hidden) {
      search.value = domain.value = condition.value = "";
      update();
      }
    // The errors above it have their real heights only once they have been drawn.
    target?.scrollIntoView();
    requestAnimationFrame(() => setTimeout(() => target?.scrollIntoView()));
  });
  search.addEventListener("input", update);
  domain.addEventListener("change", update);
  condition.addEventListener("change", update);
  search.parentNode.hidden = false;
  if (!location.hash) search.focus();
  update();
})();
