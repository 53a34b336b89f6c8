// Nested lists in Bison.
%token NAME "x"
%%
list : '[' ']' | '[' items ']' ;
items : item | items ',' item ;
item : sign atom ;
sign : %empty | '-' ;
atom : "x" | '(' item ')' | list ;
