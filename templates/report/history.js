// Several runs: when each finding was first and last seen, and each engine's failures over time.

const seen = ({ started, build }) => [when(started), " ", make("b", null, visible(build, false))];

function historyLine([id, { title, first, last, engines, counts }]) {
  const marks = counts.map((count, index) => make("span", { class: count ? "mark on" : "mark", title: `${when(report.history[index].started)}: ${number(count)}` }));
  const name = [make("code", { class: "id" }, id), " ", prose(title)];
  return make("tr", { class: counts.at(-1) ? undefined : "quiet" },
    make("td", null, findingById(id) ? link({ finding: id }, name) : name, make("div", { class: "quiet" }, someOf(engines, 3))),
    make("td", null, seen(first)),
    make("td", null, seen(last), !counts.at(-1) && make("div", null, "not in this run")),
    make("td", { role: "img", "aria-label": `Cases by run: ${counts.join(", ")}` }, marks));
}

function historyView() {
  // What came or went most lately is on top.
  const lastChange = ({ counts }) => counts.findLastIndex((count, index) => index > 0 && !count !== !counts[index - 1]);
  const histories = Object.entries(report.finding_histories).sort(([, a], [, b]) => lastChange(b) - lastChange(a) || !a.counts.at(-1) - !b.counts.at(-1));
  const lines = histories.map(historyLine);
  return [
    make("h2", null, `History of ${report.history.length} runs`),
    lines.length > 0 && make("table", { id: "history" },
      make("thead", null, make("tr", null, ["Finding", "First seen", "Last seen", "Runs"].map(name => make("th", { scope: "col" }, name)))),
      make("tbody", null, lines)),
    folded(lines, SHOWN_AT_FIRST),
    make("h3", null, "Failures by engine"),
    make("div", { class: "trend" }, engineNames.map(trendChart)),
  ];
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
