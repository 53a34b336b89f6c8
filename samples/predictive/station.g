// A language for the control programs of a pumping station, about the size of Pascal.
// station-slip.g is the same with one ^ misplaced:
//   gramlens compare station-slip.g station.g --mode ast
unit^        : header imports declarations body '.'! ;
header       : 'station'^ name version? ';'! ;
version      : 'version'^ INTEGER ;
imports^     : importLine* ;
importLine   : 'import'^ path alias? ';'! ;
path         : name ('.'^ name)* ;
alias        : 'as'^ name ;
name         : NAME ;
names^       : name (','! name)* ;

declarations^ : declaration* ;
declaration  : constants | types | variables | signals | routine | task ;
constants    : 'const'^ constant+ ;
constant     : name '='^ expression ';'! ;
types        : 'type'^ typeBinding+ ;
typeBinding  : name '='^ type ';'! ;
variables    : 'var'^ variable+ ;
variable     : names ':'^ type initial? ';'! ;
initial      : ':='^ expression ;
signals      : 'signal'^ signal+ ;
signal       : direction names ':'^ type address? ';'! ;
direction    : 'in' | 'out' ;
address      : 'at'^ INTEGER ;
routine      : 'routine'^ name parameters result? ';'! declarations body ';'! ;
parameters^  : '('! (parameter (';'! parameter)*)? ')'! ;
parameter    : passing? names ':'^ type ;
passing      : 'var' | direction ;
result       : ':'^ type ;
task         : 'task'^ name schedule ';'! body ';'! ;
schedule     : period | trigger ;
period       : 'every'^ duration ;
trigger      : 'when'^ expression ;
duration     : INTEGER timeUnit^ ;
timeUnit     : 'ms' | 'sec' | 'min' ;

type         : basicType | namedType | enumeration | arrayType | recordType | queueType ;
basicType    : 'int' | 'real' | 'bool' | 'text' ;
namedType    : path ;
enumeration  : 'enum'^ '('! names ')'! ;
arrayType    : 'array'^ '['! ranges ']'! 'of'! type ;
ranges^      : range (','! range)* ;
range        : sum '..'^ sum ;
recordType   : 'record'^ field* 'end'! ;
field        : names ':'^ type ';'! ;
queueType    : 'queue'^ 'of'! type ;

body         : 'begin'^ statements 'end'! ;
statements^  : (statement (';'! statement)*)? ;
statement    : action | body | conditional | selection | whileLoop | countedLoop
             | repeatLoop | waiting | raising | leaving ;
action       : designator (':='^ expression)? ;
conditional  : 'if'^ expression 'then'! statement otherwise? ;
otherwise    : 'else'^ statement ;
selection    : 'case'^ expression 'of'! branch+ otherwise? 'end'! ;
branch       : labels ':'^ statement ';'! ;
labels^      : label (','! label)* ;
label        : literal ('..'^ literal)? ;
whileLoop    : 'while'^ expression 'do'! statement ;
countedLoop  : 'for'^ name 'in'! range stride? 'do'! statement ;
stride       : 'by'^ sum ;
repeatLoop   : 'repeat'^ statements 'until'! expression ;
waiting      : 'wait'^ (duration | trigger) ;
raising      : 'alarm'^ STRING ;
leaving      : 'return'^ expression? ;

expression   : conjunction ('or'^ conjunction)* ;
conjunction  : relation ('and'^ relation)* ;
relation     : sum (('='^ | '<>'^ | '<'^ | '<='^ | '>'^ | '>='^) sum)? ;
sum          : product (('+'^ | '-'^) product)* ;
product      : unary (('*'^ | '/'^ | 'mod'^) unary)* ;
unary        : ('-'^ | 'not'^) unary | primary ;
primary      : literal | designator | '('! expression ')'! | collection ;
designator   : name ('.'^ name | '['^ expression ']'! | '('^ arguments ')'!)* ;
arguments^   : (expression (','! expression)*)? ;
collection   : '{'^ (element (','! element)*)? '}'! ;
element      : expression ('..'^ expression ('by' sum)?)? ;
literal      : INTEGER | REAL | STRING | 'true' | 'false' ;

NAME    : ('a'..'z' | 'A'..'Z') ('a'..'z' | 'A'..'Z' | '0'..'9')* ;
INTEGER : ('0'..'9')+ ;
REAL    : ('0'..'9')+ '.' ('0'..'9')+ ;
STRING  : '"' (~'"')* '"' ;
SPACE   : (' ' | '\t' | '\r' | '\n')+ { skip(); } ;
