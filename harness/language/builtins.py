"""The standard built-ins of ECMA-262 (clauses 19 to 28, Annex B): initial names and lengths.

A member is written `name/length` for a method, `<name` for a getter, `<>name` for a getter with
a setter, and `name=ID` for a property that holds a function or object listed elsewhere.
`@name` is the well-known symbol of that name.
"""

import re
from dataclasses import dataclass, field

WELL_KNOWN_SYMBOLS = (
    *("asyncDispose", "asyncIterator", "dispose", "hasInstance", "isConcatSpreadable", "iterator", "match"),
    *("matchAll", "replace", "search", "species", "split", "toPrimitive", "toStringTag", "unscopables"),
)
NATIVE_ERRORS = ("EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError")

_NUMBER_TYPES = "BigInt64 BigUint64 Float16 Float32 Float64 Int8 Int16 Int32 Uint8 Uint16 Uint32".split()  # noqa: SIM905
_TYPED_ARRAYS = [f"{name}Array" for name in (*_NUMBER_TYPES, "Uint8Clamped")]
_DATE_SETTERS = "Date/1 FullYear/3 Hours/4 Milliseconds/1 Minutes/3 Month/2 Seconds/2"
_ARRAY_METHODS = """at/1 copyWithin/2 entries/0 every/1 fill/1 filter/1 find/1 findIndex/1 findLast/1
    findLastIndex/1 forEach/1 includes/1 indexOf/1 join/1 keys/0 lastIndexOf/1 map/1 reduce/1 reduceRight/1
    reverse/0 slice/2 some/1 sort/1 toLocaleString/0 toReversed/0 toSorted/1 values/0 with/2"""
_STACK_METHODS = "adopt/2 defer/1 move/0 use/1 <disposed"

# Constructor and its length: (members of the constructor, members of its prototype).
_CONSTRUCTORS = {
    "Object/1": (
        """assign/2 create/2 defineProperties/2 defineProperty/3 entries/1 freeze/1 fromEntries/1
        getOwnPropertyDescriptor/2 getOwnPropertyDescriptors/1 getOwnPropertyNames/1 getOwnPropertySymbols/1
        getPrototypeOf/1 groupBy/2 hasOwn/2 is/2 isExtensible/1 isFrozen/1 isSealed/1 keys/1
        preventExtensions/1 seal/1 setPrototypeOf/2 values/1""",
        """hasOwnProperty/1 isPrototypeOf/1 propertyIsEnumerable/1 toLocaleString/0 toString/0 valueOf/0
        <>__proto__ __defineGetter__/2 __defineSetter__/2 __lookupGetter__/1 __lookupSetter__/1""",
    ),
    "Function/1": ("", "apply/2 bind/1 call/1 toString/0 @hasInstance/1"),
    "Boolean/1": ("", "toString/0 valueOf/0"),
    "Symbol/0": ("for/1 keyFor/1", "<description toString/0 valueOf/0 @toPrimitive/1"),
    "Error/1": ("isError/1", "toString/0"),
    **{f"{name}/1": ("", "") for name in NATIVE_ERRORS},
    "AggregateError/2": ("", ""),
    "SuppressedError/3": ("", ""),
    "Number/1": (
        "isFinite/1 isInteger/1 isNaN/1 isSafeInteger/1 parseFloat=parseFloat parseInt=parseInt",
        "toExponential/1 toFixed/1 toLocaleString/0 toPrecision/1 toString/1 valueOf/0",
    ),
    "BigInt/1": ("asIntN/2 asUintN/2", "toLocaleString/0 toString/0 valueOf/0"),
    "Date/7": (
        "now/0 parse/1 UTC/7",
        " ".join(f"get{p[:-2]}/0 getUTC{p[:-2]}/0 set{p} setUTC{p}" for p in _DATE_SETTERS.split())
        + """ getDay/0 getUTCDay/0 getTime/0 setTime/1 getTimezoneOffset/0 toDateString/0 toISOString/0
        toJSON/1 toLocaleDateString/0 toLocaleString/0 toLocaleTimeString/0 toString/0 toTimeString/0
        toUTCString/0 valueOf/0 @toPrimitive/1 getYear/0 setYear/1 toGMTString=Date.prototype.toUTCString""",
    ),
    "String/1": (
        "fromCharCode/1 fromCodePoint/1 raw/1",
        """at/1 charAt/1 charCodeAt/1 codePointAt/1 concat/1 endsWith/1 includes/1 indexOf/1 isWellFormed/0
        lastIndexOf/1 localeCompare/1 match/1 matchAll/1 normalize/0 padEnd/1 padStart/1 repeat/1 replace/2
        replaceAll/2 search/1 slice/2 split/2 startsWith/1 substring/2 toLocaleLowerCase/0
        toLocaleUpperCase/0 toLowerCase/0 toString/0 toUpperCase/0 toWellFormed/0 trim/0 trimEnd/0
        trimStart/0 valueOf/0 @iterator/0 substr/2 anchor/1 big/0 blink/0 bold/0 fixed/0 fontcolor/1
        fontsize/1 italics/0 link/1 small/0 strike/0 sub/0 sup/0
        trimLeft=String.prototype.trimStart trimRight=String.prototype.trimEnd""",
    ),
    "RegExp/2": (
        "escape/1 <@species",
        """exec/1 test/1 toString/0 compile/2 @match/1 @matchAll/1 @replace/2 @search/1 @split/2 <dotAll
        <flags <global <hasIndices <ignoreCase <multiline <source <sticky <unicode <unicodeSets""",
    ),
    "Array/1": (
        "from/1 fromAsync/1 isArray/1 of/0 <@species",
        f"""{_ARRAY_METHODS} concat/1 flat/0 flatMap/1 pop/0 push/1 shift/0 splice/2 toSpliced/2 toString/0
        unshift/1 @iterator=Array.prototype.values""",
    ),
    "%TypedArray%/0": (
        "from/1 of/0 <@species",
        f"""{_ARRAY_METHODS} set/1 subarray/2 <buffer <byteLength <byteOffset <length <@toStringTag
        toString=Array.prototype.toString @iterator=%TypedArray%.prototype.values""",
    ),
    **{f"{name}/3": ("", "") for name in _TYPED_ARRAYS},
    "Uint8Array/3": ("fromBase64/1 fromHex/1", "setFromBase64/1 setFromHex/1 toBase64/0 toHex/0"),
    "Map/0": (
        "groupBy/2 <@species",
        """clear/0 delete/1 entries/0 forEach/1 get/1 getOrInsert/2 getOrInsertComputed/2 has/1 keys/0 set/2
        values/0 <size @iterator=Map.prototype.entries""",
    ),
    "Set/0": (
        "<@species",
        """add/1 clear/0 delete/1 difference/1 entries/0 forEach/1 has/1 intersection/1 isDisjointFrom/1
        isSubsetOf/1 isSupersetOf/1 symmetricDifference/1 union/1 values/0 <size
        keys=Set.prototype.values @iterator=Set.prototype.values""",
    ),
    "WeakMap/0": ("", "delete/1 get/1 getOrInsert/2 getOrInsertComputed/2 has/1 set/2"),
    "WeakSet/0": ("", "add/1 delete/1 has/1"),
    "ArrayBuffer/1": (
        "isView/1 <@species",
        "resize/1 slice/2 transfer/0 transferToFixedLength/0 <byteLength <detached <maxByteLength <resizable",
    ),
    "SharedArrayBuffer/1": ("<@species", "grow/1 slice/2 <byteLength <growable <maxByteLength"),
    "DataView/1": (
        "",
        "<buffer <byteLength <byteOffset " + " ".join(f"get{name}/1 set{name}/2" for name in _NUMBER_TYPES),
    ),
    "WeakRef/1": ("", "deref/0"),
    "FinalizationRegistry/1": ("", "register/2 unregister/1"),
    "Iterator/0": (
        "concat/0 from/1 zip/1 zipKeyed/1",
        """drop/1 every/1 filter/1 find/1 flatMap/1 forEach/1 map/1 reduce/1 some/1 take/1 toArray/0
        @dispose/0 @iterator/0 <>constructor <>@toStringTag""",
    ),
    "DisposableStack/0": ("", f"{_STACK_METHODS} dispose/0 @dispose=DisposableStack.prototype.dispose"),
    "AsyncDisposableStack/0": (
        "",
        f"{_STACK_METHODS} disposeAsync/0 @asyncDispose=AsyncDisposableStack.prototype.disposeAsync",
    ),
    "Promise/1": (
        "all/1 allSettled/1 any/1 race/1 reject/1 resolve/1 try/1 withResolvers/0 <@species",
        "catch/1 finally/1 then/2",
    ),
    "%GeneratorFunction%/1": ("", "prototype=%GeneratorPrototype%"),
    "%AsyncGeneratorFunction%/1": ("", "prototype=%AsyncGeneratorPrototype%"),
    "%AsyncFunction%/1": ("", ""),
}

_GLOBAL_FUNCTIONS = """eval/1 isFinite/1 isNaN/1 parseFloat/1 parseInt/2 decodeURI/1 decodeURIComponent/1
    encodeURI/1 encodeURIComponent/1 escape/1 unescape/1"""

# Object: (its [[Prototype]], its members).
_OBJECTS = {
    "Math": (
        "Object.prototype",
        """abs/1 acos/1 acosh/1 asin/1 asinh/1 atan/1 atanh/1 atan2/2 cbrt/1 ceil/1 clz32/1 cos/1 cosh/1 exp/1
        expm1/1 floor/1 fround/1 f16round/1 hypot/2 imul/2 log/1 log1p/1 log10/1 log2/1 max/2 min/2 pow/2
        random/0 round/1 sign/1 sin/1 sinh/1 sqrt/1 sumPrecise/1 tan/1 tanh/1 trunc/1""",
    ),
    "JSON": ("Object.prototype", "isRawJSON/1 parse/2 rawJSON/1 stringify/3"),
    "Atomics": (
        "Object.prototype",
        """add/3 and/3 compareExchange/4 exchange/3 isLockFree/1 load/2 notify/3 or/3 pause/0 store/3 sub/3
        wait/4 waitAsync/4 xor/3""",
    ),
    "Reflect": (
        "Object.prototype",
        """apply/3 construct/2 defineProperty/3 deleteProperty/2 get/2 getOwnPropertyDescriptor/2
        getPrototypeOf/1 has/2 isExtensible/1 ownKeys/1 preventExtensions/1 set/3 setPrototypeOf/2""",
    ),
    **{
        f"%{kind}IteratorPrototype%": ("Iterator.prototype", "next/0")
        for kind in ("Array", "String", "Map", "Set", "RegExpString")
    },
    "%IteratorHelperPrototype%": ("Iterator.prototype", "next/0 return/0"),
    "%WrapForValidIteratorPrototype%": ("Iterator.prototype", "next/0 return/0"),
    "%AsyncIteratorPrototype%": ("Object.prototype", "@asyncDispose/0 @asyncIterator/0"),
    "%GeneratorPrototype%": (
        "Iterator.prototype",
        "next/1 return/1 throw/1 constructor=%GeneratorFunction%.prototype",
    ),
    "%AsyncGeneratorPrototype%": (
        "%AsyncIteratorPrototype%",
        "next/1 return/1 throw/1 constructor=%AsyncGeneratorFunction%.prototype",
    ),
}

_PARENTS = {
    **dict.fromkeys((*NATIVE_ERRORS, "AggregateError", "SuppressedError"), "Error"),
    **dict.fromkeys(_TYPED_ARRAYS, "%TypedArray%"),
    **dict.fromkeys(("%GeneratorFunction%", "%AsyncGeneratorFunction%", "%AsyncFunction%"), "Function"),
}

# How a program reaches what has no global name. `^x` is short for Object.getPrototypeOf(x).
_HIDDEN = {
    "%TypedArray%": "^Int8Array",
    "%GeneratorFunction%": "(function* () {}).constructor",
    "%AsyncGeneratorFunction%": "(async function* () {}).constructor",
    "%AsyncFunction%": "(async function () {}).constructor",
    "%ArrayIteratorPrototype%": "^[][Symbol.iterator]()",
    "%StringIteratorPrototype%": '^""[Symbol.iterator]()',
    "%MapIteratorPrototype%": "^new Map().entries()",
    "%SetIteratorPrototype%": "^new Set().values()",
    "%RegExpStringIteratorPrototype%": '^/a/[Symbol.matchAll]("")',
    "%IteratorHelperPrototype%": "^[].values().drop(0)",
    "%WrapForValidIteratorPrototype%": "^Iterator.from({})",
    "%GeneratorPrototype%": "^(function* () {}).prototype",
    "%AsyncGeneratorPrototype%": "^(async function* () {}).prototype",
    "%AsyncIteratorPrototype%": "^Object.getPrototypeOf((async function* () {}).prototype)",
    "Iterator.prototype": "^Object.getPrototypeOf([][Symbol.iterator]())",  # older than `Iterator`
    "%ThrowTypeError%": (
        'Object.getOwnPropertyDescriptor(function () { "use strict"; return arguments; }(), "callee").get'
    ),
}

# Web engines have these on RegExp, but ECMA-262 does not, so it gives them no names or lengths.
_LEGACY_REGEXP = "<>input <>$_ <lastMatch <$& <lastParen <$+ <leftContext <$` <rightContext <$' " + " ".join(
    f"<${digit}" for digit in range(1, 10)
)
_UNSPELLABLE = "no PropertyName can spell this accessor's name: https://github.com/tc39/test262/issues/4039"
_SETTER_LENGTH = "ECMA-262 gives a built-in setter no `length`: https://github.com/tc39/ecma262/issues/3762"


@dataclass(slots=True)
class Member:
    """A property of a built-in object, as ids into INTRINSICS."""

    id: str
    value: str | None = None
    getter: str | None = None
    setter: str | None = None
    locked: bool = False  # neither writable nor configurable
    writable: bool = True


@dataclass(slots=True)
class Intrinsic:
    prototype: str | None
    is_function: bool = False
    is_constructor: bool = False
    name: str | None = None
    length: int | None = None
    disputed: str | None = None
    disputed_length: str | None = None
    members: dict[str, Member] = field(default_factory=dict)


INTRINSICS: dict[str, Intrinsic] = {}
GLOBALS: set[str] = set()
FUNCTION_EXPRESSIONS: dict[str, str] = {}  # every way in to a built-in function, aliases too
PRESENCE_TESTS: dict[str, str] = {}  # JavaScript that is true where an engine has the built-in


def is_standard_global(name: str) -> bool:
    return name in GLOBALS or name in ("undefined", "NaN", "Infinity", "globalThis")


def _reach(identifier: str) -> str:
    if identifier not in _HIDDEN and identifier.endswith(".prototype"):
        return f"{_reach(identifier.removesuffix('.prototype'))}.prototype"
    expression = _HIDDEN.get(identifier, identifier)
    if expression.startswith("^"):
        return f"Object.getPrototypeOf({expression[1:]})"
    return expression


def _add_function(identifier: str, name: str | None, length: int | None, expression: str) -> Intrinsic:
    INTRINSICS[identifier] = Intrinsic("Function.prototype", True, False, name, length)
    FUNCTION_EXPRESSIONS[identifier] = expression
    PRESENCE_TESTS.setdefault(identifier, f'typeof {expression} === "function"')
    return INTRINSICS[identifier]


def _add_members(owner: str, members: str, *, standard: bool = True) -> None:
    reach = _reach(owner)
    for entry in members.split():
        accessors, key, rest = re.split(r"([^<>/=]+)", entry, maxsplit=1)
        name, suffix, quoted = key, f".{key}", f'"{key}"'
        if key.startswith("@"):
            quoted = f"Symbol.{key[1:]}"
            name = suffix = f"[{quoted}]"
        descriptor = f"Object.getOwnPropertyDescriptor({reach}, {quoted})"
        member = INTRINSICS[owner].members[key] = Member(owner + suffix)
        if accessors:
            PRESENCE_TESTS[member.id] = f"{descriptor}.get"
            member.getter = f"get {member.id}"
            if ">" in accessors:
                member.setter = f"set {member.id}"
            for length, part in enumerate(("get", "set")[: len(accessors)]):
                accessor = _add_function(f"{part} {member.id}", None, None, f"{descriptor}.{part}")
                if standard:
                    accessor.name, accessor.length = f"{part} {name}", length
                if standard and part == "set":
                    accessor.disputed_length = _SETTER_LENGTH
                if key in ("$&", "$+", "$`", "$'"):
                    accessor.disputed = _UNSPELLABLE
            continue
        PRESENCE_TESTS[member.id] = descriptor
        member.locked = key == "@hasInstance"
        member.writable = key not in ("@hasInstance", "@toPrimitive") and not rest.startswith("=%")
        member.value = member.id if rest[0] == "/" else rest[1:]
        if rest[0] == "/":
            _add_function(member.id, name, int(rest[1:]), reach + suffix)
        elif key not in ("prototype", "constructor"):
            member.writable = True
            FUNCTION_EXPRESSIONS[member.id] = reach + suffix


def _add_constructor(name: str, length: int, statics: str, methods: str | None) -> None:
    parent = _PARENTS.get(name)
    constructor = _add_function(name, name.strip("%"), length, _reach(name))
    constructor.is_constructor = True
    constructor.prototype = parent or "Function.prototype"
    _add_members(name, statics)
    if methods is not None:
        prototype = f"{name}.prototype"
        constructor.members["prototype"] = Member(name, prototype, locked=True, writable=False)
        INTRINSICS[prototype] = Intrinsic(f"{parent or 'Object'}.prototype" if name != "Object" else None)
        INTRINSICS[prototype].members["constructor"] = Member(name, name, writable=parent != "Function")
        _add_members(prototype, methods)


def _build() -> None:
    for entry in _GLOBAL_FUNCTIONS.split():
        name, length = entry.split("/")
        _add_function(name, name, int(length), name)
    for entry, (statics, methods) in _CONSTRUCTORS.items():
        name, length = entry.split("/")
        _add_constructor(name, int(length), statics, methods)
    _add_constructor("Proxy", 2, "revocable/2", None)
    for name, (prototype, members) in _OBJECTS.items():
        INTRINSICS[name] = Intrinsic(prototype)
        PRESENCE_TESTS[name] = _reach(name)
        _add_members(name, members)
    GLOBALS.update(name for name in INTRINSICS if name.isidentifier())
    _add_members("RegExp", _LEGACY_REGEXP, standard=False)
    _add_function("%ThrowTypeError%", "", 0, _reach("%ThrowTypeError%"))
    function_prototype = INTRINSICS["Function.prototype"]
    function_prototype.is_function, function_prototype.name, function_prototype.length = True, "", 0
    FUNCTION_EXPRESSIONS["Function.prototype"] = "Function.prototype"
    PRESENCE_TESTS.update({f"Symbol.{name}": f"Symbol.{name}" for name in WELL_KNOWN_SYMBOLS})
    for name in ("Symbol.dispose", "Symbol.asyncDispose"):  # a host may put a registered symbol there
        PRESENCE_TESTS[name] = f"{name} && Symbol.keyFor({name}) === undefined"
    PRESENCE_TESTS["globalThis"] = "globalThis"
    # Some engines have an unrelated, older `Iterator`; without %TypedArray% the way in finds another object.
    PRESENCE_TESTS["Iterator"] = "Iterator.from"
    PRESENCE_TESTS["%TypedArray%"] = f"{_reach('%TypedArray%')} !== Function.prototype"


_build()
