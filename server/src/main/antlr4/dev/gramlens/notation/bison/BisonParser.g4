// One statement of a Bison file. The section in which it may stand is checked later.
parser grammar BisonParser;

options { tokenVocab = BisonLexer; }

statement : (definition | directive SEMICOLON? | SECTION | SEMICOLON) EOF ;

directive
    : TOKENS (TAG? token)+
    | ASSOCIATIVITY (TAG? operator)+
    | NONTERMINALS (TAG? NAME)+
    | TYPE (TAG? symbol)+
    | START symbol+
    | SYMBOL_CODE ACTION (symbol | TAG | ANY_TAG)+
    | NAMED_CODE NAME? ACTION
    | DEFINE NAME (NAME | STRING | ACTION)?
    | INITIAL_ACTION ACTION
    | PARAMETERS ACTION+
    | HEADER STRING?
    | TEXT_OPTION STRING
    | NAME_OPTION ASSIGN? STRING
    | EXPECT NUMBER
    | DEFAULT_PREC
    | FLAG
    | PROLOGUE
    ;

token : name=(NAME | CHARACTER) NUMBER? alias=(STRING | TRANSLATED)? ;
operator : name=(NAME | CHARACTER) NUMBER? | name=STRING ;
symbol : NAME | CHARACTER | STRING ;

// A ';' does not end a rule for good: a '|' after it adds an alternative.
definition : NAME REFERENCE? COLON alternative (BAR alternative | SEMICOLON)* ;
alternative : item* ;

item
    : symbol REFERENCE?
    | (TAG | ASSIGN)? ACTION REFERENCE?
    | PREDICATE
    | EMPTY
    | PREC symbol
    | (DPREC | EXPECT) NUMBER
    | MERGE TAG
    ;
