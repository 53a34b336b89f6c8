// Nested lists such as [x, -x, []], in ANTLR 4. Each file in this folder has the same sentences.
grammar Lists;

file : list EOF ;
item : '-'? ('x' | '(' item ')' | list) ;
list : '[' (item (',' item)*)? ']' ;

SPACE : [ \t\r\n]+ -> skip ;
