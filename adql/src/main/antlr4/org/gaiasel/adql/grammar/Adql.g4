/*
 * ADQL 2.1, with the extensions that syntax.Dialect lists.
 *
 * The standard's grammar tells numbers from strings from shapes, and gives each function a rule. This one leaves that
 * to the resolver, which knows the types and so can say what is wrong. It must stay parseable in SLL mode.
 */
grammar Adql;

options { caseInsensitive = true; }

statement: (WITH commonTable (',' commonTable)*)? query semicolon=';'? EOF;

/** What the first argument of IF_THEN_ELSE may hold in a string. */
loneCondition: condition EOF;

commonTable: name ('(' columns+=name (',' columns+=name)* ')')? AS '(' query ')';

query: body (ORDER BY sortKey (',' sortKey)*)? (OFFSET offset=INTEGER)?;

body
    : select                                            # selectBody
    | '(' query ')'                                     # nestedBody
    | left=body op=INTERSECT quantifier? right=body     # setOperation
    | left=body op=(UNION | EXCEPT) quantifier? right=body # setOperation
    ;

select
    : SELECT quantifier? (TOP top=INTEGER)? item (',' item)*
      (FROM table (',' table)*)?
      (WHERE where=condition)?
      (GROUP BY groups+=condition (',' groups+=condition)*)?
      (HAVING having=condition)?
    ;

quantifier: ALL | DISTINCT;

item
    : (path '.')? '*'   # allColumns
    | condition alias?  # valueItem
    ;

sortKey: condition (ASC | DESC)? (NULLS (FIRST | LAST))?;

table: tablePrimary join*;

tablePrimary
    : path alias?           # namedTable
    | '(' query ')' alias?  # derivedTable
    | '(' table ')'         # nestedTable
    ;

join
    : (CROSS | NATURAL joinKind?) JOIN tablePrimary
    | joinKind? JOIN tablePrimary (ON condition | USING '(' name (',' name)* ')')
    ;

joinKind: INNER | (LEFT | RIGHT | FULL) OUTER?;

condition
    : value test?                               # tested
    | EXISTS '(' query ')'                      # exists
    | NOT condition                             # negated
    | left=condition op=AND right=condition     # junction
    | left=condition op=OR right=condition      # junction
    ;

test
    : op=('=' | '<>' | '!=' | '<' | '<=' | '>' | '>=') value    # comparison
    | NOT? BETWEEN low=value AND high=value                     # between
    | NOT? IN '(' query ')'                                     # inQuery
    | NOT? IN '(' value (',' value)* ')'                        # inList
    | NOT? (LIKE | ILIKE) value                                 # like
    | IS NOT? NULL                                              # isNull
    ;

value
    : (INTEGER | DECIMAL)                                           # number
    | STRING+                                                       # string
    | NULL                                                          # null
    | (TRUE | FALSE)                                                # truth
    | CAST '(' condition AS type ')'                                # cast
    | CASE subject=value? when+ (ELSE otherwise=condition)? END     # case
    | function=(WORD | LEFT | RIGHT) '(' (star='*' | quantifier? condition (',' condition)*)? ')' # call
    | path                                                          # column
    | '(' query ')'                                                 # subquery
    | '(' condition ')'                                             # nested
    | op=('+' | '-') value                                          # signed
    | left=value op=('*' | '/') right=value                         # binary
    | left=value op=('+' | '-') right=value                         # binary
    | left=value op='||' right=value                                # binary
    ;

when: WHEN asked=condition THEN result=condition;

type: WORD+ ('(' length=INTEGER ')')?;

path: name ('.' anyName)*;

// The fewer things that can follow, the more words can be names: any after AS or a dot, the fewest in a bare alias.
alias: AS anyName | plainName;
plainName: WORD | QUOTED_NAME | FIRST | LAST | NULLS;
name: plainName | TOP | ORDER | OFFSET;
anyName
    : name | ALL | AND | AS | ASC | BETWEEN | BY | CASE | CAST | CROSS | DESC | DISTINCT | ELSE | END | EXCEPT | EXISTS
    | FALSE | FULL | GROUP | HAVING | ILIKE | IN | INNER | INTERSECT | IS | JOIN | LEFT | LIKE | NATURAL | NOT | NULL
    | ON | OR | OUTER | RIGHT | THEN | TRUE | UNION | USING | WHEN | WITH
    ;

ALL: 'ALL'; AND: 'AND'; AS: 'AS'; ASC: 'ASC'; BETWEEN: 'BETWEEN'; BY: 'BY'; CASE: 'CASE'; CAST: 'CAST';
CROSS: 'CROSS'; DESC: 'DESC'; DISTINCT: 'DISTINCT'; ELSE: 'ELSE'; END: 'END'; EXCEPT: 'EXCEPT'; EXISTS: 'EXISTS';
FALSE: 'FALSE'; FIRST: 'FIRST'; FROM: 'FROM'; FULL: 'FULL'; GROUP: 'GROUP'; HAVING: 'HAVING'; ILIKE: 'ILIKE';
IN: 'IN'; INNER: 'INNER'; INTERSECT: 'INTERSECT'; IS: 'IS'; JOIN: 'JOIN'; LAST: 'LAST'; LEFT: 'LEFT'; LIKE: 'LIKE';
NATURAL: 'NATURAL'; NOT: 'NOT'; NULL: 'NULL'; NULLS: 'NULLS'; OFFSET: 'OFFSET'; ON: 'ON'; OR: 'OR'; ORDER: 'ORDER';
OUTER: 'OUTER'; RIGHT: 'RIGHT'; SELECT: 'SELECT'; THEN: 'THEN'; TOP: 'TOP'; TRUE: 'TRUE'; UNION: 'UNION';
USING: 'USING'; WHEN: 'WHEN'; WHERE: 'WHERE'; WITH: 'WITH';

OPEN: '(';
CLOSE: ')';
PLUS: '+';
MINUS: '-';

WORD: [A-Z] [A-Z0-9_]*;
QUOTED_NAME: '"' (~["\u0000] | '""')+ '"';
STRING: '\'' (~['\u0000] | '\'\'')* '\'';
INTEGER: [0-9]+;
DECIMAL: MANTISSA ('E' [+-]? [0-9]+)?;
fragment MANTISSA: [0-9]+ ('.' [0-9]*)? | '.' [0-9]+;

COMMENT: '--' ~[\r\n]* -> skip;
// Text pasted from papers and web pages brings other spaces, and files bring a byte-order mark.
SPACE: [ \t\r\n\f\u000B\u00A0\u2000-\u200B\u2028\u2029\u202F\uFEFF]+ -> skip;

// No rule takes these. They are tokens so that the error can say what they are, and 0x1F is not read as 0 AS x1F.
BAD_WORD: (DECIMAL | '_') [A-Z0-9_]*;
FOREIGN: '::' | '==' | '**' | '/*' | '&&' | '<<' | '>>';
STRAY: .;
