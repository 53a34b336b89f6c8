// A small command language with one fault of each common kind. Try:
//   ./gramlens check samples/Tour.g4
grammar Tour;

script : command* EOF ;

command
    : 'if' value 'then' command ('else' command)?
    | 'print' value ';'
    | NAME '=' value ';'
    | NAME '(' values? ')' ';'
    ;

// Precedence settles these operators, so they are no finding.
value
    : value ('*' | '/') value
    | value ('+' | '-') value
    | '(' value ')'
    | NAME
    | NUMBER
    | TRUE
    ;

values : value (',' value)* ;

block : '{' command* '}' ;

NAME : [a-z]+ ;
TRUE : 'true' ;
NUMBER : [0-9]+ ;
SPACE : [ \t\r\n]+ -> skip ;
