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
    if (child !== undefined && child !== null && child !== false && child !== "") node.append(child);
  }
  return node;
}

const engineNames = report.engines.map(({ name }) => name);
const when = stamp => stamp.slice(0, 16).replace("T", " ");
const number = value => value.toLocaleString("en");
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
const someOf = (names, most) => make("span", { title: names.length > most + 1 && names.join(", ") },
  names.length > most + 1 ? `${names.slice(0, most).join(", ")} and ${names.length - most} more` : names.join(", "));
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

// Hides all but the first of some nodes, and gives the button that brings them back.
function folded(nodes, most, label = `Show all ${number(nodes.length)}`) {
  const hide = isHidden => nodes.slice(most).forEach(node => { node.hidden = isHidden; });
  hide(true);
  return nodes.length > most && make("button", { type: "button", onclick: event => { hide(false); event.target.remove(); } }, label);
}

function filter(label, key, choices, wordFor = choice => choice) {
  const state = route();
  const change = event => { location.hash = href({ ...route(), finding: state.view && state.finding, [key]: event.target.value }); };
  const options = choices.map(choice => make("option", { value: choice, selected: choice === state[key] }, wordFor(choice)));
  return make("label", null, `${label} `, make("select", { id: `filter-${key}`, onchange: change }, make("option", { value: "" }, "all"), options));
}
