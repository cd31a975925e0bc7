"""What a host can do, rather than what its engine's language has."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Feature:
    edition: int  # 5 for ES5, else the year
    probe: str  # a script that runs without error where the feature exists
    sign: str | None = None  # how to spot it in text that does not parse; errs towards "needed"


# A CommonJS loader wraps a file in a function, in which these are already declared.
_COMMONJS_PARAMETERS = ("exports", "require", "module", "__filename", "__dirname")
COMMONJS_NAMES = (*_COMMONJS_PARAMETERS, "arguments")

# What a program cannot have as the body of a function.
TOP_LEVEL_FEATURES = frozenset({"global-var", "global-lexical", "unwrapped-script", "hashbang"})

HOST_FEATURES = {
    "lone-surrogates": Feature(5, 'if ("\ud800".charCodeAt(0) !== 0xD800) throw 0'),
    "null-character": Feature(5, 'if ("\0".length !== 1) throw 0'),
    "lone-surrogates-in-eval": Feature(5, r"""if (eval('"\ud800"').charCodeAt(0) !== 0xD800) throw 0"""),
    "null-character-in-eval": Feature(5, r"""if (eval('"\x00"').length !== 1) throw 0"""),
    "direct-eval": Feature(5, '(function (probedLocal) { eval("probedLocal"); })()'),
    "source-text": Feature(5, 'if (String(function (a) { /**/ }) !== "function (a) { /**/ }") throw 0'),
    "global-var": Feature(5, 'var probedVar = 1; Function("return probedVar")()'),
    "unwrapped-script": Feature(
        5,
        'if (typeof exports !== "undefined" && !("exports" in Function("return this")())) throw Error()',
        rf"\b(?:let|const|class)\s+(?:{'|'.join(_COMMONJS_PARAMETERS)})\b",
    ),
    "dom": Feature(5, 'document.createElement("p").getBoundingClientRect().toJSON()'),
    "web-apis": Feature(5, "[EventTarget, URL, fetch, structuredClone].length.toFixed()"),
    "webassembly": Feature(5, "WebAssembly.validate(new Uint8Array(1))"),
    "collect": Feature(5, "$fndiff.collect()"),
    "realms": Feature(5, 'if ($fndiff.newRealm().eval("Object") === Object) throw 0'),
    "workers": Feature(5, "if (!$fndiff.inWorker) throw 0"),
    "global-lexical": Feature(5, '"use strict"; var probedStrict = 1; Function("return probedStrict")()'),
}
