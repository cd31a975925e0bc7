// The list of all cases, which is unpacked only when somebody asks for it.

const PAGE_SIZE = 100;
let rowsPromise;

function loadRows() {
  return rowsPromise ??= (async () => {
    const binary = atob(document.getElementById("rows").textContent), bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).text();
    return text.split("\n").filter(Boolean).map(line => unpackRow(JSON.parse(line)));
  })();
}

function matcher(state) {
  const finding = report.findings.find(({ id }) => id === state.finding);
  const change = report.diff?.groups[state.change - 1], changed = change && new Set(change.cases);
  const engine = engineNames.indexOf(finding?.engine ?? change?.engine ?? state.engine);
  const query = state.q?.toLowerCase(), has = text => text?.toLowerCase().includes(query);
  const wanted = packed => {
    const { verdict, kind, cause } = stateOf(packed);
    if (finding && (verdict !== finding.verdict || kind !== finding.kind || cause !== finding.cause)) return false;
    return !state.verdict || (state.verdict === "failing" ? FAILURES.includes(verdict) : verdict === state.verdict);
  };
  return row => {
    if ((state.family && row.family !== state.family) || (changed && !changed.has(row.id))) return false;
    const answers = (engine < 0 ? row.answers : [row.answers[engine]]).filter(wanted);
    return answers.length > 0 && (!query || has(row.id) || has(row.source) || has(row.subject) ||
      answers.some(packed => packed !== 0 && (has(stateOf(packed).kind) || has(stateOf(packed).cause))));
  };
}

function caseItem(row, engine, open) {
  const states = row.answers.map(stateOf), failing = states.filter(({ verdict }) => FAILURES.includes(verdict));
  const shown = states[engineNames.indexOf(engine)] ?? failing[0] ?? states.find(({ verdict }) => verdict !== "unsupported") ?? states[0];
  const summary = [
    make("span", { class: "grow" }, visible(row.id, false), make("code", { class: "preview" }, visible((row.source || row.subject || "").slice(0, 200), false))),
    !engine && failing.length > 0 && make("span", { class: "count" }, `${failing.length} of ${states.length} fail`),
    badge(shown),
  ];
  return disclosure({ class: "case", open }, summary, () => caseDetail(row, { engine }));
}

function caseList(rows, state) {
  const matches = rows.filter(matcher(state)), list = make("div");
  const finding = report.findings.find(({ id }) => id === state.finding);
  const engine = finding?.engine ?? (engineNames.includes(state.engine) ? state.engine : undefined);
  const showMore = () => {
    const start = list.children.length;
    list.append(...matches.slice(start, start + PAGE_SIZE).map(row => caseItem(row, engine, matches.length === 1)));
    more.hidden = list.children.length === matches.length;
  };
  const more = make("button", { type: "button", onclick: showMore }, "Show more");
  showMore();
  return [
    make("h2", { id: "case-count" }, counted(matches.length, "case")),
    finding && make("p", null, "Of the finding ", link({ finding: finding.id }, `${finding.engine}: ${finding.cause}`)),
    make("div", { class: "filters" },
      !finding && filter("Engine", "engine", engineNames),
      filter("Family", "family", report.matrix.map(([family]) => family)),
      !finding && filter("Verdict", "verdict", ["failing", ...Object.keys(SIGNS)])),
    list, more, diffLegend(),
  ];
}

function singleCase(rows, id) {
  const row = rows.find(candidate => candidate.id.toWellFormed() === id);
  return row ? [make("h2", null, visible(id, false)), caseDetail(row), diffLegend()] : make("p", null, "This run has no such case.");
}
