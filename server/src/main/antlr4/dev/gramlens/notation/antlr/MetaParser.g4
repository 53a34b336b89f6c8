// One statement of an ANTLR grammar file. It is wider than ANTLR's syntax where the reader can
// then say in better words what is wrong, as for a missing ';' or a set in a parser rule.
// It serves ANTLR 3 too, whose own constructs have tokens that never reach it from an ANTLR 4 file.
parser grammar MetaParser;

options { tokenVocab = MetaLexer; }

statement
    : ( header | optionList | imports | tokenList | aliasList | channelList | globalScope
      | namedAction | modeStart | definition
      ) EOF
    ;

header : kind=(LEXER | PARSER)? GRAMMAR NAME SEMICOLON? ;
optionList : OPTIONS (option SEMICOLON)* CLOSE_BRACE ;
option : NAME ASSIGN value ;
value : qualifiedName | LITERAL | NUMBER | ACTION | STAR ;
qualifiedName : NAME (DOT NAME)* ;
imports : IMPORT imported (COMMA imported)* SEMICOLON? ;
imported : (NAME ASSIGN)? file=NAME ;
tokenList : TOKENS (NAME (COMMA NAME)*)? CLOSE_BRACE ;
aliasList : ALIASES (alias SEMICOLON)* CLOSE_BRACE ;
alias : NAME (ASSIGN LITERAL)? ;
globalScope : ATTRIBUTES NAME ACTION ;
channelList : CHANNELS (NAME (COMMA NAME)*)? CLOSE_BRACE ;
namedAction : AT ((NAME | LEXER | PARSER) SCOPE)? NAME ACTION ;
modeStart : MODE NAME SEMICOLON? ;

definition : FRAGMENT? NAME mark? (optionList | code | scope)* COLON alternatives SEMICOLON? handler* ;
code : (RETURNS | LOCALS)? ARGUMENTS | THROWS qualifiedName (COMMA qualifiedName)* | namedAction ;
scope : ATTRIBUTES (ACTION | NAME (COMMA? NAME)* SEMICOLON) ;
handler : CATCH ARGUMENTS ACTION | FINALLY ACTION ;

alternatives : alternative (BAR alternative)* ;
alternative : elementOptions? element* (ARROW command (COMMA command)* | rewrite)? (HASH label=NAME)? ;
rewrite : REWRITE NAME* ;
command : name=(NAME | MODE) (OPEN argument=(NAME | NUMBER) CLOSE)? ;

element
    : ACTION (QUESTION IMPLIES?)? elementOptions?
    | (label=NAME (ASSIGN | PLUS_ASSIGN))? atom inner=mark?
      (times=(QUESTION | STAR | PLUS) lazy=QUESTION? outer=mark? | IMPLIES)?
    ;

mark : ROOT | DROP ;

atom : NOT? operand ;

operand
    : NAME ARGUMENTS? elementOptions?
    | LITERAL (RANGE LITERAL)? elementOptions?
    | SET
    | DOT elementOptions?
    | OPEN (optionList? namedAction* COLON)? alternatives CLOSE
    ;

elementOptions : LESS (elementOption (COMMA elementOption)*)? GREATER ;
elementOption : qualifiedName (ASSIGN value)? ;
