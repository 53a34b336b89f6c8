// The tokens of a Bison file. Every text has tokens: faults get tokens of their own.
lexer grammar BisonLexer;

options { superClass = CodeSkippingLexer; }

tokens { UNCLOSED }

COMMENT : '//' ~[\r\n]* | '/*' .*? '*/' ;
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
SPACE : ([ \t\r\n\f\u000B\uFEFF]+ | '#line ' [0-9]+ (' "' ~[\r\n]*)?) -> skip ;

SECTION : '%%' ;
PROLOGUE : '%{' { skipPrologue(); } ;
PREDICATE : '%?' [ \t\r\n]* '{' { skipBraces(); } ;
ACTION : '{' { skipBraces(); } ;
ANY_TAG : '<' '*'? '>' ;
TAG : '<' { skipTag(); } ;

// Directives that take the same arguments share a type. Those of one sign are old Yacc's.
TOKENS : '%token' | '%term' | '%0' ;
ASSOCIATIVITY : '%left' | '%right' | '%nonassoc' | '%binary' | '%precedence' | '%' [<>2] ;
NONTERMINALS : '%nterm' ;
TYPE : '%type' ;
START : '%start' ;
DEFAULT_PREC : '%' ('no' Dash)? 'default' Dash 'prec' ;
SYMBOL_CODE : '%destructor' | '%printer' ;
NAMED_CODE : '%code' | '%union' ;
DEFINE : '%define' ;
INITIAL_ACTION : '%initial-action' ;
PARAMETERS : '%' ('lex-' | 'parse-')? 'param' ;
HEADER : '%defines' | '%header' ;
TEXT_OPTION : '%language' | '%require' | '%skeleton' ;
NAME_OPTION : '%file-prefix' | '%name' Dash 'prefix' | '%output' ;
FLAG
    : '%debug' | '%error' Dash 'verbose' | '%fixed' Dash 'output' Dash 'files' | '%glr-parser'
    | '%locations' | '%no' Dash 'lines' | '%nondeterministic-parser' | '%pure' Dash 'parser'
    | '%token' Dash 'table' | '%verbose' | '%yacc'
    ;
EXPECT : '%expect' (Dash 'rr')? ;
EMPTY : '%empty' ;
PREC : '%prec' | '%=' ;
DPREC : '%dprec' ;
MERGE : '%merge' ;
UNKNOWN_DIRECTIVE : '%' NAME ;

CHARACTER : '\'' (Escape | ~[\\'\r\n])* '\'' ;
STRING : '"' (Escape | ~[\\"\r\n])* '"' ;
TRANSLATED : '_(' STRING ')' ;
UNCLOSED_LITERAL : '\'' (Escape | ~[\\'\r\n])* | '"' (Escape | ~[\\"\r\n])* ;
NAME : [A-Za-z_.] [A-Za-z_.0-9\-]* ;
NUMBER : [0-9]+ | '0' [xX] [0-9A-Fa-f]+ ;
REFERENCE : '[' Gap* NAME Gap* ']' ;

ASSIGN : '=' ;
BAR : '|' ;
COLON : ':' ;
COMMA : ',' ;
SEMICOLON : ';' ;
STRAY : [\uD800-\uDBFF] [\uDC00-\uDFFF] | . ;

fragment Dash : [\-_] ;
fragment Gap : [ \t\r\n] | '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' ;
fragment Escape : '\\' ~[\r\n] ;
