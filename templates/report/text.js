// Showing text with nothing hidden, and comparing two texts character by character.

const SHORT_NAMES = { "\n": "LF", "\r": "CR", "\t": "TAB", "\xa0": "NBSP", "\ufeff": "BOM" };
const INVISIBLE = /((?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\ufffd])/u;
const MAX_DIFF_CELLS = 4e6;

function visible(text, breakLines = true) {
  return text.split(INVISIBLE).map((part, index) => {
    if (index % 2 === 0) return part;
    const name = SHORT_NAMES[part] ?? "U+" + part.codePointAt(0).toString(16).toUpperCase().padStart(4, "0");
    return [make("span", { class: "invisible" }, name), breakLines && part === "\n" && "\n"];
  });
}

// A list of [tag, text], where the tag is "del", "ins" or null: a longest common subsequence.
function difference(expected, actual, unit = /[^]/gu) {
  let a = expected.match(unit) ?? [], b = actual.match(unit) ?? [], start = 0, end = 0;
  while (start < a.length && a[start] === b[start]) start++;
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  const runs = [[null, a.slice(0, start).join("")]], tail = a.slice(a.length - end).join("");
  const add = (tag, text) => runs.at(-1)[0] === tag ? runs.at(-1)[1] += text : runs.push([tag, text]);
  a = a.slice(start, a.length - end);
  b = b.slice(start, b.length - end);
  let i = 0, j = 0;
  if (a.length * b.length <= MAX_DIFF_CELLS) {
    const common = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
    for (let x = a.length; x--;) {
      for (let y = b.length; y--;) {
        common[x][y] = a[x] === b[y] ? common[x + 1][y + 1] + 1 : Math.max(common[x + 1][y], common[x][y + 1]);
      }
    }
    // Letters that two unrelated texts happen to share would only be noise.
    const related = common[0][0] >= 0.7 * Math.min(a.length, b.length);
    while (related && i < a.length && j < b.length) {
      if (a[i] === b[j]) { add(null, a[i++]); j++; }
      else if (common[i + 1][j] >= common[i][j + 1]) add("del", a[i++]);
      else add("ins", b[j++]);
    }
  }
  add("del", a.slice(i).join(""));
  add("ins", b.slice(j).join(""));
  add(null, tail);
  return runs.filter(([, text]) => text);
}

const code = text => make("code", null, visible(text));

// Our own sentences mark code with backquotes.
const prose = text => text.split(/`([^`]+)`/).map((part, index) => index % 2 ? make("code", null, visible(part, false)) : visible(part, false));

function diffed(expected, actual, unit) {
  return make("code", null, difference(expected, actual, unit).map(([tag, text]) => tag ? make(tag, null, visible(text)) : visible(text)));
}

function shellWord(word) {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (!INVISIBLE.test(word)) return `'${word.replaceAll("'", `'"'"'`)}'`;
  const bytes = Array.from(new TextEncoder().encode(word), byte => "\\x" + byte.toString(16).padStart(2, "0"));
  return `$'${bytes.join("")}'`;
}
