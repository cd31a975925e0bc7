// Building the page. Strings only ever become text nodes, so no case can inject markup.

const report = JSON.parse(document.getElementById("data").textContent);
const SVG_TAGS = new Set(["svg", "polyline", "circle", "line", "text", "title"]);
const FAILURES = ["fail", "crash", "timeout"];
const SIGNS = { pass: "✓", fail: "✗", crash: "✗", timeout: "✗", disputed: "?", unsupported: "–" };

function make(tag, attributes, ...children) {
  const node = SVG_TAGS.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child !== undefined && child !== null && child !== false) node.append(child);
  }
  return node;
}

const number = value => value.toLocaleString("en");
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
const failuresIn = tally => FAILURES.reduce((sum, verdict) => sum + tally[verdict], 0);
const route = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
const href = state => "#" + new URLSearchParams(Object.entries(state).filter(([, value]) => value));
const link = (state, ...children) => make("a", { href: href(state) }, children);

function badge({ verdict, kind }) {
  return make("span", { class: `badge ${verdict}` }, `${SIGNS[verdict]} ${verdict === "fail" ? kind : verdict}`);
}

// The body is built when it is first opened, which keeps long lists quick.
function disclosure(attributes, summary, body) {
  const node = make("details", attributes, make("summary", null, summary));
  const fill = () => node.open && node.children.length === 1 && node.append(make("div", null, body()));
  node.addEventListener("toggle", fill);
  fill();
  return node;
}

function filter(label, key, choices) {
  const state = route();
  const change = event => { location.hash = href({ ...route(), finding: state.view && state.finding, [key]: event.target.value }); };
  const options = choices.map(choice => make("option", { value: choice, selected: choice === state[key] }, choice));
  return make("label", null, `${label} `, make("select", { id: `filter-${key}`, onchange: change }, make("option", { value: "" }, "all"), options));
}
