// One case: its source, the oracle's answer, and the engines' answers with equal ones merged.

const PROPERTIES = ["name", "length", "prototype", "constructor"];
const STAGES = { parse: "{} at parse time", toString: "{} from toString", settle: "a rejection with {}" };
const STEP = /[\w$]+|[^]/gu; // a value is a list of words, and is compared word by word
const own = (object, key) => Object.hasOwn(object, key) ? object[key] : undefined;
const errorPhrase = ({ throws, stage }) => (own(STAGES, stage) ?? "{}").replace("{}", () => throws);

// These undo the packing in harness/results/packing.py.
function unpackRow([id, family, source, subject, goal, clause, expected, answers]) {
  return { id, family, source, subject, goal, clause, expected, answers };
}

function stateOf(packed) {
  const [verdict, kind, cause, baseline, bug, note] = packed === 0 ? ["pass"] : report.states[packed[0]];
  return { verdict, kind, cause, baseline, bug, note };
}

function unpackAnswer(row, packed) {
  const actual = packed === 0 ? row.expected : packed[1];
  const inherited = actual && "text" in actual ? PROPERTIES.map(key => [key, own(row.expected, key)]) : [];
  return { ...stateOf(packed), actual: actual && { ...Object.fromEntries(inherited), ...actual }, before: packed[2] && unpackAnswer(row, packed[2]) };
}

function properties(fields, expected, sign = "✗ ") {
  const words = {
    name: value => value === null ? "no name" : ["name ", code(`"${value}"`)],
    length: value => value === null ? "no length" : `length ${value}`,
    prototype: value => value ? "own prototype" : "no own prototype",
    constructor: value => value ? "a constructor" : "not a constructor",
  };
  const shown = PROPERTIES.filter(key => own(fields, key) !== undefined && !(expected && fields[key] === own(expected, key)));
  return shown.length > 0 && make("div", { class: expected ? undefined : "quiet" },
    expected && sign, shown.map((key, index) => [index > 0 && ", ", words[key](fields[key])]));
}

const spell = value => value?.js ?? JSON.stringify(value);

function oracleAnswer(expected) {
  if ("value" in expected) return code(spell(expected.value));
  if ("throws" in expected) return errorPhrase(expected);
  if ("text" in expected) return [code(expected.text), properties(expected)];
  if (!("native" in expected)) return properties(expected) || "not known";
  const name = expected.native === true ? "" : expected.native ? [" named ", make("b", null, expected.native)] : " with no name";
  return [make("div", null, "a NativeFunction", name), properties(expected)];
}

function engineAnswer({ expected }, { actual, verdict }) {
  if (!actual || "unsupported" in actual) return null;
  if ("died" in actual) return actual.output ? code(actual.output) : null;
  if ("parsed" in actual) return make("div", null, "no error at parse time");
  if ("subject_type" in actual && verdict !== "pass") return make("div", null, `no error, and a subject of the type ${actual.subject_type}`);
  if ("throws" in actual) {
    return make("div", null, errorPhrase(actual), verdict !== "pass" && Boolean(actual.message) && [": ", code(actual.message)]);
  }
  if ("value" in actual) return "value" in expected && verdict === "fail" ? diffed(spell(expected.value), spell(actual.value), STEP) : code(spell(actual.value));
  if (!("text" in actual)) return properties(actual, verdict === "fail" ? expected : undefined);
  if (actual.text === null) return make("div", null, "not a string");
  const differs = "text" in expected && verdict !== "pass";
  return [differs ? diffed(expected.text, actual.text) : code(actual.text), ["fail", "disputed"].includes(verdict) && !("throws" in expected) && properties(actual, expected, `${SIGNS[verdict]} `)];
}

const fact = (label, ...value) => make("tr", null, make("th", { scope: "row" }, label), make("td", null, value));

// Only http and https become links: a baseline may come from anybody's pull request.
function remark(bug, note) {
  const isLink = /^https?:\/\/[^\s<>]+$/i.test(bug) && !INVISIBLE.test(bug);
  return (bug || note) && make("div", { class: "remark" },
    isLink ? make("a", { href: bug, rel: "noreferrer" }, bug) : visible(bug, false), bug && note && " · ", visible(note, false));
}

function answerRow(row, engines, answer, hasRemarks) {
  const said = one => [make("div", null, badge(one), " ", prose(one.cause ?? "")), engineAnswer(row, one)];
  const standing = answer.baseline && make("div", null, make("span", { class: `badge ${answer.baseline}` }, report.standings[answer.baseline][0]));
  const side = (label, ...content) => make("div", { class: label.toLowerCase() }, make("div", { class: "quiet" }, label), content);
  const { before } = answer;
  const content = !before ? said(answer) : make("div", { class: "sides" },
    side("Before", said(before), !before.actual && FAILURES.includes(before.verdict) && make("div", { class: "quiet" }, "The baseline does not hold the answer itself.")),
    side("Now", said(answer)));
  const node = fact([someOf(engines, 3), standing], content, !hasRemarks && remark(answer.bug, answer.note));
  node.className = "answer";
  return node;
}

function mergedAnswers(row, first) {
  const groups = new Map();
  report.engines.forEach(({ name }, index) => {
    const answer = unpackAnswer(row, row.answers[index]);
    // Engines word their errors differently, and that is no difference in a pass.
    const said = answer.verdict === "pass" ? answer.actual?.text ?? answer.actual?.value : answer.actual;
    const key = JSON.stringify([answer.verdict, answer.cause, answer.baseline, said, answer.before, answer.bug, answer.note]);
    if (!groups.has(key)) groups.set(key, { answer, engines: [] });
    groups.get(key).engines.push(name);
  });
  const rank = ({ answer, engines }) => engines.includes(first) ? 0 : FAILURES.includes(answer.verdict) ? 1 : answer.verdict === "unsupported" ? 3 : 2;
  return [...groups.values()].sort((a, b) => rank(a) - rank(b));
}

function copyable(command) {
  const text = make("code", { class: "command" }, command);
  const copy = async event => {
    getSelection().selectAllChildren(text);
    try { await navigator.clipboard.writeText(command); } catch { document.execCommand("copy"); }
    event.target.textContent = "Copied";
  };
  return make("div", null, text, make("button", { type: "button", onclick: copy }, "Copy"));
}

function caseDetail(row, { engine, command, clause, about, hasRemarks } = {}) {
  const groups = mergedAnswers(row, engine);
  clause ??= own(report.clauses, groups[0].answer.kind) ?? row.clause;
  const url = clause.startsWith("https://") ? clause : `https://tc39.es/ecma262/#${encodeURIComponent(clause)}`;
  const { option } = report.engines.find(({ name }) => name === (engine ?? groups[0].engines[0]));
  const others = groups.slice(1).map(({ answer, engines }) => answerRow(row, engines, answer, hasRemarks));
  // Within a finding they would push the next one off the screen.
  const unfold = about && folded(others, 0, "Show the other engines");
  return make("table", { class: "facts" },
    fact("Case", link({ case: row.id }, visible(row.id, false))),
    row.source !== "" && fact(row.goal === "module" ? "Source (module)" : "Source", code(row.source)),
    row.subject !== null && fact("Subject", code(row.subject)),
    fact("Oracle", oracleAnswer(row.expected)),
    answerRow(row, groups[0].engines, groups[0].answer, hasRemarks),
    fact("Reproduce", copyable(command ?? `${report.command}${report.takes_case ? ` --case ${shellWord(row.id)}` : ""} -e ${option}`)),
    others,
    about,
    fact("Clause", make("a", { href: url, rel: "noreferrer" }, clause), unfold));
}

const diffLegend = () => make("p", { class: "quiet" },
  "In an engine's answer, ", make("del", null, "struck"), " text is missing and ", make("ins", null, "underlined"), " text is extra.");
