"""Which parts of the language a program needs, so that an engine without them is not blamed."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache

from harness.language.code import Code, read_code, rough_code
from harness.language.functions import bound_names
from harness.language.hosts import HOST_FEATURES, Feature
from harness.language.tree import FUNCTION_TYPES, Node
from harness.text import has_surrogate

_KEY = r"""(?:[\w$#\\]+|""|\])"""
# Running out of stack kills some engines, so only one whose traces may have lost a frame goes deep.
_TAIL_CALLS = """(function () { "use strict";
  function trace() { return new Error().stack; }
  var seen = (function probedCaller() { return trace(); })();
  if (seen ? /probedCaller/.test(seen) : Error.stackTraceLimit !== 0) throw 0;
  (function f(n) { if (n) return f(n - 1); })(2e5);
})()"""

# Some hosts have promises, but never run their jobs. The driver waits for the value of this probe.
PROMISE_JOBS = "promise-jobs"

FEATURES = {
    "accessors": Feature(5, "({ get a() { return 1; }, set a(v) {} })"),
    "strict-mode": Feature(5, '(function () { "use strict"; if (this) throw 0; })()'),
    "with": Feature(5, "with ({}) ;", r"\bwith\s*\("),
    "configurable-name": Feature(2015, 'Object.defineProperty(function f() {}, "name", { value: "g" })'),
    "escaped-keywords": Feature(2015, r"({ \u0069f: 1 })", r"\\u00"),
    "generator-methods": Feature(2015, "({ *m() {} })", r"(?:[{},;]|static|async)\s*\*"),
    "literal-key-methods": Feature(2015, '({ "a"() {}, 1() {} })'),
    "computed-methods": Feature(2015, '({ ["a"]() {}, get ["b"]() {} })'),
    "arrows": Feature(2015, "(a => a, () => {})", "=>"),
    "classes": Feature(2015, "(class extends Object { m() {} static s() {} })", r"\bclass\b"),
    "generators": Feature(2015, "(function* () { yield 1; })", r"(?:function|[{},;]|static|async)\s*\*"),
    "methods": Feature(2015, "({ m() {} })", rf"[{{,]\s*(?:\*\s*)?(?!function\b){_KEY}\s*\([^)]*\)\s*\{{"),
    "shorthand-properties": Feature(2015, "(function (a) { return { a }; })"),
    "computed-keys": Feature(2015, '({ ["a"]: 1 })', r"\]\s*[(:]"),
    "default-parameters": Feature(2015, "(function (a = 1) {})", r"[(,]\s*[\w$]+\s*=(?![=>])"),
    "rest-parameters": Feature(2015, "(function (...a) {})", r"\.\.\."),
    "spread": Feature(2015, "[...[]]; Object(...[])"),
    "destructuring": Feature(2015, "(function ([a], { b = 1 }) {})", r"[\w$*]\s*\((?:[^()]*,)?\s*[\[{]"),
    "let-and-const": Feature(2015, "(function () { let a; const b = 1; })", r"\b(?:let|const)\s+[\w$\[{]"),
    "templates": Feature(2015, "`a${1}`", "`"),
    "for-of": Feature(2015, "(function () { for (var a of []); })", r"\bof\b"),
    "super": Feature(2015, "({ m() { super.m; } })", r"\bsuper\b"),
    "new-target": Feature(2015, "(function () { new.target; })", r"\bnew\s*\."),
    "binary-and-octal": Feature(2015, "0b1; 0o7", r"\b0[bBoO]"),
    "code-point-escapes": Feature(2015, r'(function (\u{61}) { "\u{61}"; })'),
    "astral-identifiers": Feature(2015, "(function (\U0001d49c) {})"),
    "block-functions": Feature(2015, "(function () { { function f() {} } f(); })()"),
    "if-functions": Feature(2015, "(function () { if (1) function f() {} a: function g() {} })"),
    "html-comments": Feature(2015, "(function () { <!-- a b\n--> a b\n})"),
    "proto-key": Feature(2015, "({ __proto__: { m: Object } }).m()"),
    "regexp-flags-u-y": Feature(2015, "/a/uy"),
    "tail-calls": Feature(2015, _TAIL_CALLS),
    PROMISE_JOBS: Feature(2015, "$fndiff.value = Promise.resolve()"),
    "exponent": Feature(2016, "2 ** 2", r"\*\*"),
    "u180e-is-not-space": Feature(2016, '"\u180e"'),
    "rest-patterns": Feature(2016, "(function (...[a]) {})", r"\.\.\.\s*[\[{]"),
    "async-functions": Feature(2017, "(async function () { await 1; })", r"\basync\b"),
    "async-arrows": Feature(2017, "(async a => a)", r"\basync\s*(?:[\w$]+|\(.*\))\s*=>"),
    "trailing-commas": Feature(2017, "(function (a,) {})(1,)", r",\s*\)"),
    "async-generators": Feature(2018, "(async function* () {})", r"\basync\s*(?:function\s*)?\*"),
    "object-spread": Feature(2018, "(function ({ ...a }) { return { ...a }; })", r"\{[^{}()\[]*\.\.\."),
    "template-escapes": Feature(2018, r"(function (t) { t`\u`; })"),
    "regexp-2018": Feature(2018, r"/(?<a>.)(?<=.)\p{L}/su"),
    "optional-catch": Feature(2019, "try {} catch {}", r"\bcatch\s*\{"),
    "separators-in-strings": Feature(2019, '"\u2028\u2029"'),
    "bigint": Feature(2020, "1n", r"\b\d+n\b"),
    "bigint-keys": Feature(2020, "({ 1n: 1 })"),
    "optional-chaining": Feature(2020, "Object?.a", r"\?\."),
    "nullish": Feature(2020, "null ?? 1", r"\?\?"),
    "dynamic-import": Feature(2020, '(function () { import("a"); })', r"\bimport\s*\("),
    "logical-assignment": Feature(
        2021, "(function (a) { a ||= 1; a &&= 1; a ??= 1; })", r"(?:\|\||&&|\?\?)="
    ),
    "numeric-separators": Feature(2021, "1_0", r"\b\d+_"),
    "class-fields": Feature(
        2022,
        "(class { a = 1; b; })",
        rf"(?s)\bclass\b.*[{{}};]\s*(?:static\s+)?\[?{_KEY}+\s*(?:=(?!>)|[;}}])",
    ),
    "static-fields": Feature(2022, "(class { static a = 1; })", rf"\bstatic\s+\[?{_KEY}+\s*[=;}}]"),
    "private-fields": Feature(2022, "(class { #a; m() { this.#a; } })", r"#(?!!)"),
    "private-methods": Feature(2022, "(class { #m() {} static get #a() {} })", r"#[\w$]+\s*\("),
    "private-in": Feature(2022, "(class { #a; m() { #a in this; } })", r"#[\w$]+\s+in\b"),
    "static-blocks": Feature(2022, "(class { static {} })", r"\bstatic\s*\{"),
    "regexp-flag-d": Feature(2022, "/a/d"),
    "error-cause": Feature(2022, 'if (Error("", { cause: 1 }).cause !== 1) throw 0'),
    "weak-symbols": Feature(2023, "new WeakSet().add(Symbol())"),
    "hashbang": Feature(2023, "#!a\n0"),
    "regexp-flag-v": Feature(2024, "/a/v"),
    "regexp-modifiers": Feature(2025, "/(?i:a)/"),
    "regexp-duplicate-names": Feature(2025, "/(?<a>a)|(?<a>b)/"),
    "import-options": Feature(
        2025, '(function () { import("a", {}); import("a",); })', r"\bimport\s*\([^)]*,"
    ),
    "using": Feature(2026, "{ using a = null; }", r"\busing\s+[\w$]"),
    "decorators": Feature(2027, "(function (d) { class A { @d accessor a; } })", r"@|\baccessor\s+[\w$#]"),
    **HOST_FEATURES,
}

MODULE_FEATURES = {
    "modules": Feature(2015, "export default function () {}"),
    "null-character-in-modules": Feature(2015, 'export default "\0"'),
    "import-meta": Feature(2020, "import.meta", r"\bimport\s*\."),
    "top-level-await": Feature(2022, "await 0"),
    "string-export-names": Feature(2022, 'var a; export { a as "a b" }', r'\bas\s*""'),
}

# No engine has this. A module's namespace comes through a promise, which calls an export named `then`.
UPSETS_PROMISES = "upsets-promises"

# What a program does, where a build tool may assume that none does. No engine lacks these.
DEAD_ZONE = "dead-zone"  # it uses a `let`, `const`, class or parameter before that is initialised
FUNCTION_NAME = "function-name"  # it reads the `name` of a function of its own
CHANGED_BUILTINS = "changed-built-ins"
REFUSED_CHANGE = "refused-change"  # an object refuses an assignment to a property, or its deletion
OWN_NAME_ASSIGNED = "own-name-assigned"  # strict code assigns to the name of a function expression
BAD_HERITAGE = "bad-heritage"  # a class of it extends what cannot be extended
SLOPPY_MODE = "sloppy-mode"  # it would do something else as strict code; found only on demand
SCRIPT_ONLY = "script-only"  # it is not valid as a module; likewise
# It gets hold of a built-in that only a function's form leads to, as `(function* () {}).constructor` does.
HIDDEN_BUILTIN = "hidden-built-in"
TRAITS = (
    DEAD_ZONE,
    FUNCTION_NAME,
    CHANGED_BUILTINS,
    REFUSED_CHANGE,
    OWN_NAME_ASSIGNED,
    BAD_HERITAGE,
    SLOPPY_MODE,
    SCRIPT_ONLY,
)

_BY_DECLARATION = {"var": (), "let": ("let-and-const",), "const": ("let-and-const",)}
_BY_TYPE = {
    "ArrowFunctionExpression": "arrows",
    "ClassDeclaration": "classes",
    "ClassExpression": "classes",
    "ArrayPattern": "destructuring",
    "ObjectPattern": "destructuring",
    "TemplateLiteral": "templates",
    "ForOfStatement": "for-of",
    "Super": "super",
    "WithStatement": "with",
    "SpreadElement": "spread",
    "ChainExpression": "optional-chaining",
    "ImportExpression": "dynamic-import",
    "PrivateIdentifier": "private-fields",
    "StaticBlock": "static-blocks",
}
_BY_OPERATOR = {
    **dict.fromkeys(("**", "**="), "exponent"),
    **dict.fromkeys(("||=", "&&=", "??="), "logical-assignment"),
    "??": "nullish",
}
_BY_REGEXP = {
    r"/\w*[uy]\w*$": "regexp-flags-u-y",
    r"\(\?<|\\[pP]\{|/\w*s\w*$": "regexp-2018",
    r"/\w*d\w*$": "regexp-flag-d",
    r"/\w*v\w*$": "regexp-flag-v",
    r"\(\?[-ims]": "regexp-modifiers",
    r"\(\?<([^>=!]+)>.*\(\?<\1>": "regexp-duplicate-names",
}
# These must reach the engine wherever they stand, even in a comment.
_BY_CHARACTER = {"\u180e": "u180e-is-not-space", "\0": "null-character"}
_CODE_POINT_ESCAPE = re.compile(r"(?<!\\)(?:\\\\)*+\\u\{")


@cache
def _signs(goal: str) -> list[tuple[str, re.Pattern[str]]]:
    known = FEATURES | MODULE_FEATURES if goal == "module" else FEATURES
    return [(name, re.compile(feature.sign)) for name, feature in known.items() if feature.sign]


def features_of_tree(nodes: list[Node], text: str) -> set[str]:
    """`nodes` is a whole tree, as `walk` lists it."""
    found = _features_of_characters(text)
    if "<!--" in text or "-->" in text or "\\u{" in text:  # saves reading nearly every text again
        found |= _features_of_spelling(read_code(text, nodes))
    for node in nodes:
        kind = node.type
        if kind in _BY_TYPE:
            found.add(_BY_TYPE[kind])
        if kind in _DETAILS:
            found.update(_DETAILS[kind](node, text))
    if nodes[0].sourceType == "module":
        found |= _features_of_any_module(text)
        if _awaits_at_top_level(nodes):
            found.add("top-level-await")
        if any("then" in _exported_names(statement) for statement in nodes[0].body):
            found.add(UPSETS_PROMISES)
    return found


def features_of_text(text: str, goal: str) -> set[str]:
    code = read_code(text)
    found = {name for name, sign in _signs(goal) if sign.search(code.bare)} | _features_of_spelling(code)
    if any(literal[1:-1] == "use strict" for literal in code.literals):
        found.add("strict-mode")
    if goal == "module":
        found |= _features_of_any_module(text)
        if re.search(r"(?<![\w$.])then\b", code.bare):
            found.add(UPSETS_PROMISES)
    return found | _features_of_characters(text)


def features_of_evaluable(string: str) -> set[str]:
    """What is plain to see in a string that may be code, or only a piece of some."""
    return features_of_text(string, "script") & {"html-comments", "code-point-escapes", "strict-mode"}


def as_dynamic_code(features: set[str]) -> set[str]:
    """The characters of code made from a string pass through no file, and need no host to carry them."""
    return {f"{name}-in-eval" if f"{name}-in-eval" in FEATURES else name for name in features}


def _features_of_any_module(text: str) -> set[str]:
    return {"modules", "null-character-in-modules"} if "\0" in text else {"modules"}


def _exported_names(statement: Node) -> list[str]:
    if statement.type != "ExportNamedDeclaration":
        return []
    aliases = [specifier.exported.name or specifier.exported.value for specifier in statement.specifiers]
    return aliases + bound_names(statement.declaration)


def _features_of_spelling(code: Code) -> set[str]:
    """What leaves no trace in a tree."""
    found = {"html-comments"} if code.has_html_comment else set()
    if any(map(_CODE_POINT_ESCAPE.search, [code.bare, *code.literals])):
        found.add("code-point-escapes")
    return found


def _features_of_characters(text: str) -> set[str]:
    found = {name for sign, name in _BY_CHARACTER.items() if sign in text}
    if text.startswith("#!"):
        found.add("hashbang")
    if has_surrogate(text):
        found.add("lone-surrogates")
    return found


def _awaits_at_top_level(nodes: list[Node]) -> bool:
    awaits = [
        node.range[0]
        for node in nodes
        if node.type == "AwaitExpression" or node.allowAwait or node.kind == "await using"
    ]
    if not awaits:
        return False
    spans = [node.range for node in nodes if node.type in FUNCTION_TYPES]
    return any(not any(start <= position < end for start, end in spans) for position in awaits)


def _function(node: Node, text: str) -> Iterator[str]:
    if node.isAsync:
        yield "async-functions"
        if node.generator:
            yield "async-generators"
        elif node.type == "ArrowFunctionExpression":
            yield "async-arrows"
    elif node.generator:
        yield "generators"
    for parameter in node.params:
        if parameter.type == "AssignmentPattern":
            yield "default-parameters"
        elif parameter.type == "RestElement":
            yield "rest-parameters"
            if parameter.argument.type != "Identifier":
                yield "rest-patterns"
    if node.params:
        yield from _trailing_comma(text[node.params[-1].range[1] : node.body.range[0]])
    if node.body.type == "BlockStatement":
        node.body.is_function_body = True


def _trailing_comma(after_last: str) -> Iterator[str]:
    if "," in after_last and "," in rough_code(after_last):
        yield "trailing-commas"


def _call(node: Node, text: str) -> Iterator[str]:
    if node.arguments:
        yield from _trailing_comma(text[node.arguments[-1].range[1] : node.range[1]])


def _import_call(node: Node, text: str) -> Iterator[str]:
    if "," in rough_code(text[node.source.range[1] : node.range[1]]):
        yield "import-options"


def _member(node: Node, text: str) -> Iterator[str]:
    if node.computed:
        yield "computed-keys"
    elif node.key.bigint is not None:
        yield "bigint-keys"
    if node.type == "Property" and (node.method or node.kind != "init"):
        if node.computed:
            yield "computed-methods"
        elif node.method and node.key.type == "Literal":
            yield "literal-key-methods"
        if node.value.generator:
            yield "generator-methods"
    if node.type == "PropertyDefinition":
        yield "static-fields" if node.static else "class-fields"
    elif node.key.type == "PrivateIdentifier":
        yield "private-methods"
    elif node.type == "Property":
        if node.method:
            yield "methods"
        elif node.shorthand:
            yield "shorthand-properties"
        elif node.kind != "init":
            yield "accessors"
        elif "__proto__" in (node.key.name, node.key.value):
            yield "proto-key"


def _literal(node: Node, text: str) -> Iterator[str]:
    raw = node.raw
    if raw[0] == "/":
        yield from (name for sign, name in _BY_REGEXP.items() if re.search(sign, raw))
    elif raw[0] in "\"'":
        if "\u2028" in raw or "\u2029" in raw:
            yield "separators-in-strings"
    elif len(raw) > 1 and raw[0] in "0123456789.":
        if raw[-1] == "n":
            yield "bigint"
        if "_" in raw:
            yield "numeric-separators"
        if raw[1] in "bBoO":
            yield "binary-and-octal"


def _identifier(node: Node, text: str) -> tuple[str, ...]:
    if not node.name.isascii() and max(node.name) > "\uffff":
        return ("astral-identifiers",)
    return ()


def _operator(node: Node, text: str) -> Iterator[str]:
    if node.operator in _BY_OPERATOR:
        yield _BY_OPERATOR[node.operator]
    if node.left.type == "PrivateIdentifier":
        yield "private-in"


def _object(node: Node, text: str) -> Iterator[str]:
    if any(member.type != "Property" for member in node.properties):
        yield "object-spread"


def _block(node: Node, text: str) -> Iterator[str]:
    statements = node.consequent if node.type == "SwitchCase" else node.body
    if not node.is_function_body and any(item.type == "FunctionDeclaration" for item in statements):
        yield "block-functions"


def _branch(node: Node, text: str) -> Iterator[str]:
    if any(
        part and part.type == "FunctionDeclaration" for part in (node.consequent, node.alternate, node.body)
    ):
        yield "if-functions"


def _feature_if(name: str, applies: Callable[[Node], bool]) -> Callable[[Node, str], Iterable[str]]:
    def detail(node: Node, text: str) -> Iterable[str]:
        if applies(node):
            return (name,)
        return ()

    return detail


_DETAILS: dict[str, Callable[[Node, str], Iterable[str]]] = {
    **dict.fromkeys(FUNCTION_TYPES, _function),
    **dict.fromkeys(("CallExpression", "NewExpression"), _call),
    **dict.fromkeys(("Property", "MethodDefinition", "PropertyDefinition"), _member),
    **dict.fromkeys(("Identifier", "PrivateIdentifier"), _identifier),
    **dict.fromkeys(("BinaryExpression", "LogicalExpression", "AssignmentExpression"), _operator),
    **dict.fromkeys(("ObjectExpression", "ObjectPattern"), _object),
    **dict.fromkeys(("BlockStatement", "SwitchCase"), _block),
    **dict.fromkeys(("IfStatement", "LabeledStatement"), _branch),
    "Literal": _literal,
    "ExpressionStatement": _feature_if("strict-mode", lambda node: node.directive == "use strict"),
    "ImportExpression": _import_call,
    "VariableDeclaration": lambda node, _: _BY_DECLARATION.get(node.kind, ("using",)),
    "MetaProperty": lambda node, _: ("new-target" if node.meta.name == "new" else "import-meta",),
    "CatchClause": _feature_if("optional-catch", lambda node: not node.param),
    "TemplateElement": _feature_if("template-escapes", lambda node: node.value.cooked is None),
    "ForOfStatement": _feature_if("async-generators", lambda node: node.allowAwait),
    "ExportSpecifier": _feature_if("string-export-names", lambda node: node.exported.type == "Literal"),
}
