// Turns text copied from a spreadsheet into the cells of a table. What does not fit is refused, never dropped.

export class Refusal extends Error {
  constructor(reason, details) {
    super(reason);
    this.details = details;
  }
}

// Only to tell "Load kg" from "Load type". The server decides what a unit is.
const LIKE_A_UNIT = /\/|^(?:[km]?n|kgf?|t(?:on)?f?|[mc]?m|[kmg]?pa|lbs?|kips?|[kp]si|in|ft|deg|%)(?:[.·-]?(?:[mc]?m|in|ft))?[\d²³]?$/i;

const squeezed = (text) => text.normalize("NFKC").replace(/[\s_{}-]+/g, "").toLowerCase();
const startsWithNumber = (text) => /^[-+−]?\s*[.,]?\d/.test(text);
const isBareNumber = (text) => /^[-+−]?[\d.,\s]+([eE][-+]?\d+)?$/.test(text);

// A quoted cell may hold tabs, line breaks and doubled quotes.
export function splitCells(text) {
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/y;
  const lines = [[]];
  for (;;) {
    const [, quoted, plain, end] = cell.exec(text);
    lines.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (!end) return lines.filter((line) => line.some(Boolean));
    if (end !== "\t") lines.push([]);
  }
}

function optionFor(rules, text) {
  const options = rules?.options ?? [];
  const exact = options.find(([key]) => key === text);
  return (exact ?? options.find((names) => names.some((name) => squeezed(name) === squeezed(text))))?.[0];
}

// "Pu (kg)" names a column, and the unit of the bare numbers under it.
function readHeading(text, columns) {
  const find = (name) => {
    const asWritten = columns.findIndex((rules) => rules.names.includes(name));
    if (asWritten >= 0) return asWritten;
    return columns.findIndex(({ names }) => {
      const withSymbol = names.map((each) => each + names[1]);
      return [...names, ...withSymbol].some((each) => squeezed(each) === squeezed(name));
    });
  };
  if (find(text) >= 0) return { text, column: find(text), unit: "" };
  const [, name = text, unit = ""] = text.match(/^(.*?)\s*[([](.*)[)\]]$/) ?? [];
  if (unit) return { text, column: find(name), unit: unit === "-" ? "" : unit };
  const [, first, last] = text.match(/^(.*?),?\s+(\S+)$/) ?? [];
  return first && LIKE_A_UNIT.test(last) ? { text, column: find(first), unit: last } : { text, column: -1, unit: "" };
}

function isHeadingLine(line, headings, columns, start) {
  if (line.some((text, index) => startsWithNumber(text) || (text && optionFor(columns[start + index], text)))) {
    return false;
  }
  const overNumbers = line.some((text, index) => text && columns[start + index]?.unit !== undefined);
  return overNumbers || headings.every(({ text, column }) => !text || column >= 0);
}

// Returns `rows`, each a list of [column, text], and the line of headings if it was skipped without being understood.
export function planPaste(lines, columns, start) {
  const width = lines.reduce((most, line) => Math.max(most, line.length), 0);
  let headings = lines[0].map((text) => readHeading(text, columns));
  const hasHeadings = lines.length > 1 && isHeadingLine(lines[0], headings, columns, start);
  const body = hasHeadings ? lines.slice(1) : lines;
  if (!hasHeadings) headings = [];

  const indexes = Array.from({ length: width }, (_, index) => index);
  const used = indexes.filter((index) => body.some((line) => line[index]));
  const named = used.map((index) => headings[index]?.column ?? -1);
  const byName = !named.includes(-1) && new Set(named).size === named.length;
  let targets = indexes.map((index) => start + index);
  if (byName) {
    const isSpare = (index) => !used.includes(index) && named.includes(headings[index]?.column);
    targets = indexes.map((index) => (isSpare(index) ? -1 : (headings[index]?.column ?? -1)));
  } else if (start + used.at(-1) >= columns.length) {
    throw new Refusal("tooWide", { count: used.at(-1) + 1, limit: columns.length - start });
  } else if (headings.some(({ column }, index) => column >= 0 && column !== start + index)) {
    const unclear = used.find((_, at) => named[at] < 0 || named.indexOf(named[at]) !== at);
    throw new Refusal("unknownHeading", { text: headings[unclear]?.text || body.find((line) => line[unclear])[unclear] });
  }

  const cell = (line, index) => {
    const [rules, text, unit] = [columns[targets[index]], line[index] ?? "", headings[index]?.unit];
    if (rules.options) return (text && optionFor(rules, text)) ?? text;
    return unit && isBareNumber(text) ? `${text} ${unit}` : text;
  };
  const placed = indexes.filter((index) => columns[targets[index]]);
  const rows = body.map((line) => placed.map((index) => [targets[index], cell(line, index)]));
  return { rows, skipped: hasHeadings && !byName ? lines[0].filter(Boolean).join(" | ") : "" };
}
