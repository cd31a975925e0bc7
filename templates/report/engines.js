// A line for each engine, and the engine-by-family matrix. Only what is unexpected is red.

const MOST_WIDE_COLUMNS = 7;
const tableLine = (label, cells) => make("tr", null, make("th", { scope: "row" }, label), cells);
const styleOf = tally => tally.unexpected ? "fail" : failuresIn(tally) ? "known" : tally.pass ? "pass" : "unsupported";

function engineTable() {
  const columns = [...report.is_compared ? ["unexpected"] : [], ...Object.keys(SIGNS)];
  const total = (index, key) => report.matrix.reduce((sum, [, tallies]) => sum + tallies[index][key], 0);
  const used = columns.filter(key => key === "unexpected" || engineNames.some((_, index) => total(index, key)));
  const cell = (engine, index, key) => {
    const count = total(index, key), isBad = report.is_compared ? key === "unexpected" : FAILURES.includes(key);
    return make("td", { class: !count ? "unsupported" : isBad ? "fail" : undefined }, link({ view: "cases", engine, verdict: key }, number(count)));
  };
  return make("div", { class: "scroll" }, make("table", { class: "matrix", id: "engines" },
    make("thead", null, tableLine("Engine", used.map(key => make("th", { scope: "col" }, key)))),
    make("tbody", null, report.engines.map(({ name, version }, index) =>
      tableLine([name, " ", make("span", { class: "quiet" }, version)], used.map(key => cell(name, index, key)))))));
}

function matrixCell(engine, family, tally, isNarrow) {
  const failed = failuresIn(tally), judged = failed + tally.pass, style = styleOf(tally);
  const [text, rest] = {
    fail: [`✗ ${number(tally.unexpected)}`, ` / ${number(judged)}`], known: [number(failed), " known"],
    pass: ["✓", ` ${number(judged)}`], unsupported: ["–", ""],
  }[style];
  const title = Object.entries(tally).filter(([, count]) => count).map(([verdict, count]) => `${number(count)} ${verdict}`).join(", ");
  const target = href({ view: "cases", engine, family, verdict: { fail: "unexpected", known: "failing" }[style] });
  return make("td", { class: style }, make("a", { href: target, title, "aria-label": `${engine}, ${family}: ${title}` }, isNarrow ? text.replace(" ", "") : text + rest));
}

function matrix() {
  const isNarrow = engineNames.length > MOST_WIDE_COLUMNS;
  return [
    make("div", { class: "scroll" }, make("table", { class: `matrix${isNarrow ? " narrow" : ""}`, id: "families" },
      make("thead", null, tableLine("Family", engineNames.map(name => make("th", { scope: "col" }, make("span", null, name))))),
      make("tbody", null, report.matrix.map(([family, tallies]) =>
        tableLine(family, tallies.map((tally, index) => matrixCell(engineNames[index], family, tally, isNarrow))))))),
    make("p", { class: "quiet" }, "✗ unexpected failures, a grey number: only expected ones, ✓ all pass, – none judged. A cell leads to its cases."),
  ];
}
