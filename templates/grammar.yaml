# The grammar from which `fndiff hunt` draws programs. <<rule>> stands for one of that rule's
# alternatives, <<rule|quoted>> for the same as a string literal, and a space for a gap that may get
# trivia. Past the depth limit only a rule's first alternative is taken, so that one must come to an end.
# Nothing here has to be valid: the oracle tells programs from near misses.
version: 1
rules:
  program:
    - "0 , <<value>>"
    - "<<prelude>> ( <<value>> )"
    - "<<prelude>> 0 , <<value>>"
    - "<<prelude>> var v = <<value>> ; v"
    - "<<prelude>> let v = <<value>> ; v"
    - "'use strict' ; <<prelude>> ( <<value>> ) ;"
    - "<<prelude>> f ; <<function-keyword>> f ( <<parameters>> ) { <<body>> }"
    - "<<prelude>> class K <<class-tail>> K"
  module:
    - "export default <<function>>"
    - "<<prelude>> export default <<value>> ;"
    - "<<prelude>> var v = <<value>> ; export { v as default }"
  prelude: ["", "", "<<string>> ;", "0 , <<function>> ;", "function p ( <<parameters>> ) { <<body>> }"]

  # An expression that the oracle can follow to a function.
  value:
    - <<function>>
    - <<function>>
    - <<member>>
    - <<member>>
    - <<context>>
    - <<context>>
    - <<context>>
    - <<without-source>>
  member:
    - "( { <<method-prefix>> m <<method-tail>> } ) . m"
    - "( { <<property>> , <<method-prefix>> m <<method-tail>> , <<property>> } ) . m"
    - "( { <<method-prefix>> <<m-key>> <<method-tail>> } ) . m"
    - "( class { <<element>> static <<method-prefix>> <<m-key>> <<method-tail>> <<element>> } ) . m"
    - "( class { <<element>> <<method-prefix>> <<m-key>> <<method-tail>> } ) . prototype . m"
    - "( class { static <<method-prefix>> #m <<method-tail>> static v = this . #m } ) . v"
    - "Object . getOwnPropertyDescriptor ( { get <<m-key>> ( ) { <<body>> } } , 'm' ) . get"
    - "Object . getOwnPropertyDescriptor ( class { static set <<m-key>> ( <<parameter>> ) { <<body>> } } , 'm' ) . set"
  context:
    - "( <<value>> )"
    - "( 0 , <<value>> )"
    - "[ <<value>> , <<function>> ] [ 0 ]"
    - "( { <<m-key>> : <<value>> } ) . m"
    - "1 ? <<value>> : <<expression>>"
    - "0 || ( <<value>> )"
    - "( function ( ) { return ( <<value>> ) ; <<body>> } ) ( )"
    - "( function ( ) { return g ; <<function-keyword>> g ( <<parameters>> ) { <<body>> } } ) ( )"
    - "( function ( ) { var n = <<value>> ; return n } ) ( )"
    - "( function ( n ) { return n <<assign>> <<value>> } ) ( )"
    - "( function ( n ) { return ( n ) <<assign>> <<value>> } ) ( )"
    - "( function ( n = <<value>> ) { return n } ) ( )"
    - "( ( n = <<value>> ) => n ) ( )"
    - "( ( { n = <<value>> } ) => n ) ( { } )"
    - "( ( [ n = <<value>> ] ) => n ) ( [ ] )"
    - "( n => ( { k : n = <<value>> } = { } , n ) ) ( )"
    - "( ( ) => <<value>> ) ( )"
    - "( { get g ( ) { return ( <<value>> ) } } ) . g"
    - "new ( class { <<m-key>> = <<value>> ; } ) ( ) . m"
    - "( class { static <<m-key>> = <<value>> ; <<element>> } ) . m"
    - "( class { static #n = <<value>> ; static v = this . #n } ) . v"
    - "( class { static { this . v = <<value>> } } ) . v"
    - "( n => ( { [ ( n = <<value>> , 0 ) ] ( ) { } } , n ) ) ( )"
    - "( n => ( class extends ( n = <<value>> , null ) { } , n ) ) ( )"
    - "( ( s , n ) => n ) `\u00E9${ <<value>> }`"
    - "eval ( '0,' + <<value|quoted>> )"
    - "( 0 , eval ) ( '0,' + <<value|quoted>> )"
    - "Function ( 'return(0,' + <<value|quoted>> + ')' ) ( )"
  without-source:
    - "Function ( <<parameters|quoted>> , <<body|quoted>> )"
    - "( <<function-keyword>> ( ) { } ) . constructor ( <<parameters|quoted>> , <<body|quoted>> )"
    - "( <<value>> ) . bind ( <<simple>> , <<simple>> )"
    - "new Proxy ( <<value>> , { } )"
  assign: ["=", "||=", "??="]
  m-key: [m, m, "'m'", '\u006d', "[ 'm' ]", "[ `m` ]", "[ ( <<function>> , 'm' ) ]", '"\x6d"']

  function:
    - "function ( ) { }"
    - "<<function-keyword>> ( <<parameters>> ) { <<body>> }"
    - "<<function-keyword>> <<name>> ( <<parameters>> ) { <<body>> }"
    - "<<arrow-head>> => <<expression>>"
    - "<<arrow-head>> => { <<body>> }"
    - "class <<class-tail>>"
    - "class <<name>> <<class-tail>>"
  function-keyword: [function, function, "function *", "async function", "async function *"]
  arrow-head: [<<name>>, "( <<parameters>> )", "( <<parameters>> )", "async <<name>>", "async ( <<parameters>> )"]
  method-prefix: ["", "", "*", async, "async *"]
  method-tail: ["( <<parameters>> ) { <<body>> }"]
  class-tail: ["{ }", "{ <<element>> <<element>> }", "extends <<heritage>> { <<element>> }"]
  heritage: [Object, "null", "function ( ) { }", "class { <<element>> }"]
  element:
    - ""
    - ";"
    - "constructor <<method-tail>>"
    - "<<method-prefix>> <<key>> <<method-tail>>"
    - "static <<method-prefix>> <<key>> <<method-tail>>"
    - "get <<key>> ( ) { <<body>> }"
    - "set <<key>> ( <<parameter>> ) { }"
    - "<<key>> = <<expression>> ;"
    - "<<key>> ;"
    - "<<key>>\n"
    - "static <<key>> = <<function>> ;"
    - "static { ( ) => { <<body>> } }"
    - "#p <<method-tail>>"
    - "#q = <<expression>> ;"
  property: ["p : 0", "<<key>> : <<function>>", "<<method-prefix>> <<key>> <<method-tail>>", "get <<key>> ( ) { }"]
  key: [k, k, j, get, set, static, async, if, "'a b'", "1", "0x1F", "1n", "[ 'c' ]", "[ Symbol . iterator ]", "\u6728", constructor, prototype]

  parameters: ["", <<parameter>>, "<<parameter>> , <<parameter>>", "<<parameter>> ,", "... <<pattern>>", "<<parameter>> , ... <<name>>"]
  parameter: [<<name>>, <<name>>, <<pattern>>, "<<pattern>> = <<expression>>"]
  pattern: [<<name>>, <<name>>, "[ <<parameter>> ]", "{ <<name>> }", "{ <<key>> : <<parameter>> }", "{ ... <<name>> }", "[ , ]"]
  name: [a, b, c, d, e, h, i, l, o, q, r, t, u, w, x, y, z, $, _, "\u00E9", "\U0001D49C", '\u0078', <<odd-name>>]
  odd-name: [async, get, of, await, yield, let, static, eval, arguments]

  body: ["", "", <<statement>>, <<statement>>, "<<statement>> <<statement>>", "'use strict' ; <<statement>>"]
  statement:
    - ";"
    - "return <<expression>> ;"
    - "0 , <<expression>> ;"
    - "0 , <<expression>>\n"
    - "var <<pattern>> = <<expression>> ;"
    - "let <<name>> ;"
    - "if ( <<expression>> ) { <<body>> } else ;"
    - "for ( var <<name>> of <<simple>> ) { <<body>> }"
    - "for ( <<name>> in <<simple>> ) break ;"
    - "<<name>> : { <<statement>> }"
    - "try { <<body>> } catch ( <<pattern>> ) { }"
    - "switch ( <<simple>> ) { case 0 : <<statement>> }"
    - "<<function-keyword>> <<name>> ( <<parameters>> ) { <<body>> }"
    - "class <<name>> <<class-tail>>"
  expression:
    - <<simple>>
    - <<simple>>
    - <<name>>
    - <<function>>
    - <<function>>
    - "( <<expression>> )"
    - "<<name>> ( <<expression>> )"
    - "<<name>> <<operator>> <<simple>>"
    - "<<name>> = <<expression>>"
    - "<<name>> ? <<expression>> : <<expression>>"
    - "<<name>> ++"
    - "<<name>> ?. k"
    - "[ <<expression>> ]"
    - "( { <<property>> } )"
    - "`${ <<expression>> }}`"
    - "new <<name>>"
    - <<contextual>>
  contextual: [this, arguments, "new . target", "super . k", "super ( )", "await <<simple>>", "yield <<simple>>", "yield", "this . #p"]
  operator: ["+", "/", "**", in, "<", "&&", "??", ">>>"]
  simple: ["0", "1.", "1e3", "1n", "null", "true", <<string>>, <<string>>, "/[})/]/", "/\\//g", "`}`", "`\r\n`"]
  string: ["''", "'}'", '"/*"', "'\u00E9\u6728'", "'\U0001F600'", "'\\\r\n'", "'\u2028'", "'\uD800'", '''\u{1F600}''']

  trivia:
    - "\n"
    - "\r"
    - "\r\n"
    - "\u2028"
    - "\u2029"
    - "\t"
    - "\v"
    - "\f"
    - "\u00A0"
    - "\uFEFF"
    - "\u3000"
    - "/**/"
    - "/*)}'*/"
    - "/*\n*/"
    - "/*\U0001F600\u00E9*/"
    - "//}\n"
    - "//\u2028"
    - "<!--\n"
    - "\n-->\n"
