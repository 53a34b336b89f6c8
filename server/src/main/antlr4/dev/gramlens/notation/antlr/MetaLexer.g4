// The tokens of an ANTLR grammar file. Every text has tokens: faults get tokens of their own.
lexer grammar MetaLexer;

options { superClass = HostCodeLexer; }

// All but the first are ANTLR 3's alone: see HostCodeLexer and Antlr3Syntax.
tokens { UNCLOSED_CODE, ROOT, DROP, ALIASES, ATTRIBUTES, REWRITE }

COMMENT : ('//' ~[\r\n]* | '/*' .*? '*/') -> channel(HIDDEN) ;
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF -> channel(HIDDEN) ;
SPACE : [ \t\r\n\f\uFEFF]+ -> skip ;

OPTIONS : 'options' [ \t\r\n\f]* '{' ;
TOKENS : 'tokens' [ \t\r\n\f]* '{' ;
CHANNELS : 'channels' [ \t\r\n\f]* '{' ;
CLOSE_BRACE : '}' ;
ACTION : '{' { skipCode(UNCLOSED_CODE); } ;

// What stands before a '[' decides whether it opens arguments or a set.
ARGUMENTS : '[' { opensArguments() }? { skipCode(UNCLOSED_CODE); } ;
SET : '[' { !opensArguments() }? (Escape | ~[\\\]\r\n])* ']' ;
UNCLOSED_SET : '[' { !opensArguments() }? (Escape | ~[\\\]\r\n])* ;
LITERAL : '\'' (Escape | ~[\\'\r\n])* '\'' ;
UNCLOSED_LITERAL : '\'' (Escape | ~[\\'\r\n])* ;
DOUBLE_QUOTED : '"' (Escape | ~[\\"\r\n])* '"' ;

CATCH : 'catch' ;
FINALLY : 'finally' ;
FRAGMENT : 'fragment' ;
GRAMMAR : 'grammar' ;
IMPORT : 'import' ;
LEXER : 'lexer' ;
LOCALS : 'locals' ;
MODE : 'mode' ;
PARSER : 'parser' ;
RETURNS : 'returns' ;
THROWS : 'throws' ;
NAME : NameStart (NameStart | [0-9_\u00B7\u0300-\u036F\u203F\u2040])* ;
NUMBER : [0-9]+ ;

ARROW : '->' ;
ASSIGN : '=' ;
AT : '@' ;
BAR : '|' ;
CLOSE : ')' ;
COLON : ':' ;
COMMA : ',' ;
DOT : '.' ;
GREATER : '>' ;
HASH : '#' ;
IMPLIES : '=>' ;
LESS : '<' ;
NOT : '~' ;
OPEN : '(' ;
PLUS : '+' ;
PLUS_ASSIGN : '+=' ;
QUESTION : '?' ;
RANGE : '..' ;
SCOPE : '::' ;
SEMICOLON : ';' ;
STAR : '*' ;
// An escaped quote opens nothing, or a line of them would be searched once for each.
STRAY : [\uD800-\uDBFF] [\uDC00-\uDFFF] | '\\"' | . ;

fragment Escape : '\\' ~[\r\n] ;
fragment NameStart
    : [A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D]
    | [\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFEFE\uFF00-\uFFFC]
    ;
