// The first screen: changes, the engine-by-family matrix, the trend and the findings.

const engineNames = report.engines.map(({ name }) => name);
const when = stamp => stamp.slice(0, 16).replace("T", " ");

function matrixCell(engine, family, tally) {
  const failed = failuresIn(tally), judged = failed + tally.pass;
  const [style, text] = failed ? ["fail", `✗ ${number(failed)} / ${number(judged)}`] : judged ? ["pass", `✓ ${number(judged)}`] : ["unsupported", "–"];
  const title = Object.entries(tally).filter(([, count]) => count).map(([verdict, count]) => `${number(count)} ${verdict}`).join(", ");
  const target = href({ view: "cases", engine, family, verdict: failed ? "failing" : "" });
  return make("td", { class: style }, make("a", { href: target, title, "aria-label": `${engine}, ${family}: ${title}` }, text));
}

function matrix() {
  const head = report.engines.map(({ name, version }) => make("th", { scope: "col" }, name, make("small", { title: version }, version)));
  const line = (label, cells) => make("tr", null, make("th", { scope: "row" }, label), cells);
  const total = verdict => report.totals.some(tally => tally[verdict]) && line(verdict,
    report.totals.map((tally, index) => make("td", null, link({ view: "cases", engine: engineNames[index], verdict }, number(tally[verdict])))));
  return [
    make("h2", null, "Engines by family"),
    make("div", { class: "scroll" }, make("table", { class: "matrix" },
      make("thead", null, make("tr", null, make("th", { scope: "row" }, "Family"), head)),
      make("tbody", null, report.matrix.map(([family, tallies]) => line(family, tallies.map((tally, index) => matrixCell(engineNames[index], family, tally))))),
      make("tfoot", null, Object.keys(SIGNS).map(total)))),
    make("p", { class: "quiet" }, "✗ failed / judged, ✓ all judged cases pass, – none judged. A cell leads to its cases."),
  ];
}

function findingItem(finding, open) {
  const row = unpackRow(finding.example);
  const known = finding.verdict !== "disputed" && finding.count - finding.unexpected;
  const summary = [
    make("span", { class: "engine" }, finding.engine),
    make("span", { class: "grow" }, badge(finding), " ", visible(finding.cause ?? ""),
      make("code", { class: "preview" }, visible((row.source || row.subject || "").slice(0, 200), false))),
    make("span", { class: "count" }, counted(finding.count, "case"), known > 0 && ` (${number(known)} known)`),
  ];
  return disclosure({ class: "finding", id: `finding-${finding.id}`, open }, summary, () => [
    caseDetail(row, finding),
    make("p", null, link({ view: "cases", finding: finding.id }, `All ${counted(finding.count, "case")}`), " · ",
      link({ finding: finding.id }, "Link to this finding"), make("span", { class: "quiet" }, ` · id ${finding.id} · seen in: ${finding.forms.join(", ")}`)),
  ]);
}

function findings(state) {
  const nameOf = finding => finding.verdict === "fail" ? finding.kind : finding.verdict;
  const shown = report.findings
    .filter(finding => (!state.engine || finding.engine === state.engine) && (!state.kind || nameOf(finding) === state.kind))
    .sort((a, b) => !a.unexpected - !b.unexpected);
  return [
    make("h2", null, "Findings"),
    report.findings.length === 0 ? make("p", null, "None: every judged case passes.") : [
      make("div", { class: "filters" }, filter("Engine", "engine", engineNames), filter("Kind", "kind", [...new Set(report.findings.map(nameOf))].sort())),
      shown.map(finding => findingItem(finding, finding.id === state.finding)),
      diffLegend(),
    ],
  ];
}

function changeItem(group, index) {
  const row = unpackRow(group.example), now = stateOf(row.answers[engineNames.indexOf(group.engine)]);
  const summary = [
    make("span", { class: "engine" }, group.engine),
    make("span", { class: "grow" }, badge(stateOf(group.before)), " → ", badge(now), " ", visible(row.id, false)),
    make("span", { class: "count" }, counted(group.cases.length, "case")),
  ];
  return disclosure({ class: `change ${group.change}`, open: report.diff.groups.length <= 4 }, summary, () => [
    caseDetail(row, group),
    group.cases.length > 1 && make("p", null, link({ view: "cases", change: String(index + 1) }, `All ${counted(group.cases.length, "case")}`)),
  ]);
}

function changes({ headline, since, notes, groups, lists }) {
  const headings = { regression: "Regressions", fix: "Fixes", changed: "Changed failures" };
  const items = groups.map(changeItem);
  return make("section", { id: "changes" },
    make("h2", null, `Since ${when(since)} UTC: ${headline}`),
    notes.map(note => make("p", { class: "quiet" }, `Note: ${note}.`)),
    Object.entries(headings).map(([change, heading]) => {
      const chosen = items.filter((_, index) => groups[index].change === change);
      return chosen.length > 0 && [make("h3", null, heading), chosen];
    }),
    lists.map(([heading, count, names]) => disclosure(null, `${heading}: ${number(count)}`, () => code(names.join(", ") + (count > names.length ? ", …" : "")))));
}

// One small chart an engine, so that no line has to be told from another by its colour.
function trendChart(engine) {
  const runs = report.history;
  const points = runs.flatMap((run, index) => own(run.counts, engine) ? [{ run, index, failed: failuresIn(run.counts[engine]) }] : []);
  const top = Math.max(1, ...points.map(({ failed }) => failed));
  const x = ({ index }) => 44 + 220 * index / (runs.length - 1), y = ({ failed }) => 74 - 64 * failed / top;
  const series = points.map(({ failed }) => number(failed));
  return make("figure", null,
    make("figcaption", null, make("b", null, engine), ` ${series[0]} → ${series.at(-1)}`),
    make("svg", { viewBox: "0 0 280 96", role: "img", "aria-label": `Failures of ${engine} by run: ${series.join(", ")}` },
      [0, top].map(failed => [
        make("line", { x1: 44, x2: 264, y1: y({ failed }), y2: y({ failed }) }),
        make("text", { x: 38, y: y({ failed }) + 3, "text-anchor": "end" }, number(failed)),
      ]),
      make("text", { x: 44, y: 92 }, runs[0].started.slice(0, 10)),
      make("text", { x: 264, y: 92, "text-anchor": "end" }, runs.at(-1).started.slice(0, 10)),
      make("polyline", { points: points.map(point => `${x(point)},${y(point)}`).join(" ") }),
      points.map(point => make("circle", { cx: x(point), cy: y(point), r: 3 },
        make("title", null, `${when(point.run.started)}: ${number(point.failed)}${point.run.complete ? "" : " (incomplete)"}`)))));
}

function overview(state) {
  const { mode, edition, full, shard } = report.options;
  const facts = [`${when(report.started)} UTC`, `mode ${mode}`, `edition ${edition}`, full && "full corpus", shard && `shard ${shard.join("/")}`];
  return [
    make("p", { class: "headline" }, report.headline),
    make("p", { class: "quiet" }, facts.filter(Boolean).join(" · ")),
    report.diff && changes(report.diff),
    matrix(),
    report.history.length > 1 && [make("h2", null, `Failures over ${report.history.length} runs`), make("div", { class: "trend" }, engineNames.map(trendChart))],
    findings(state),
  ];
}
