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

function isUnexpected({ verdict, baseline }) {
  return baseline ? NEWS.includes(baseline) : FAILURES.includes(verdict);
}

// A finding's id in the search box means that finding.
const chosenFinding = state => findingById(state.finding) ?? findingById(state.q?.trim().toLowerCase());

function matcher(state) {
  const finding = chosenFinding(state);
  const states = finding && new Map(finding.engines.map(([name, , keys]) => [name, new Set(keys)]));
  const query = state.q?.trim().toLowerCase() === finding?.id ? "" : state.q?.toLowerCase(), has = text => text?.toLowerCase().includes(query);
  const wanted = (packed, index) => {
    const engine = engineNames[index];
    if ((engineNames.includes(state.engine) && engine !== state.engine) || (finding && !states.get(engine)?.has(packed[0]))) return false;
    if (!state.verdict) return true;
    const answer = stateOf(packed);
    return state.verdict === "unexpected" ? isUnexpected(answer) : state.verdict === "failing" ? FAILURES.includes(answer.verdict) : answer.verdict === state.verdict;
  };
  return row => {
    if (state.family && row.family !== state.family) return false;
    const answers = row.answers.filter(wanted);
    return answers.length > 0 && (!query || has(row.id) || has(row.source) || has(row.subject) ||
      answers.some(packed => packed !== 0 && ["kind", "cause", "bug", "note"].some(key => has(stateOf(packed)[key]))));
  };
}

function caseItem(row, engine, open) {
  const states = row.answers.map(stateOf), failing = states.filter(({ verdict }) => FAILURES.includes(verdict));
  const shown = states[engineNames.indexOf(engine)] ?? states.find(isUnexpected) ?? failing[0] ?? states.find(({ verdict }) => verdict !== "unsupported") ?? states[0];
  const summary = [
    make("span", { class: "grow" }, visible(row.id, false), make("code", { class: "preview" }, visible((row.source || row.subject || "").slice(0, 200), false))),
    !engine && failing.length > 0 && make("span", { class: "count" }, `${failing.length} of ${states.length} fail`),
    shown.baseline && make("span", { class: `badge ${shown.baseline}` }, report.standings[shown.baseline][0]),
    badge(shown),
  ];
  return disclosure({ class: shown.baseline === "known" ? "case known" : "case", open }, summary, () => caseDetail(row, { engine }));
}

function caseList(rows, state) {
  const matches = rows.filter(matcher(state)), list = make("div");
  const finding = chosenFinding(state);
  const engine = engineNames.includes(state.engine) ? state.engine : finding?.engines.length === 1 ? enginesOf(finding)[0] : undefined;
  const showMore = () => {
    const start = list.children.length;
    list.append(...matches.slice(start, start + PAGE_SIZE).map(row => caseItem(row, engine, matches.length === 1)));
    more.hidden = list.children.length === matches.length;
  };
  const more = make("button", { type: "button", onclick: showMore }, "Show more");
  showMore();
  return [
    make("h2", { id: "case-count" }, counted(matches.length, "case")),
    finding && findingItem(finding, false),
    make("div", { class: "filters" },
      filter("Engine", "engine", finding ? enginesOf(finding) : engineNames),
      filter("Family", "family", report.matrix.map(([family]) => family)),
      filter("Verdict", "verdict", ["unexpected", "failing", ...Object.keys(SIGNS)])),
    list, more, diffLegend(),
  ];
}

function singleCase(rows, id) {
  const row = rows.find(candidate => candidate.id.toWellFormed() === id);
  return row ? [make("h2", null, visible(id, false)), caseDetail(row), diffLegend()] : make("p", null, "This run has no such case.");
}
