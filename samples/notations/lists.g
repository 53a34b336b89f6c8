// Nested lists in the predictive notation: ^ and ! shape the tree, not the language.
list^ : '['! (item (','! item)*)? ']'! ;
item : ('-'^)? ('x' | '('! item ')'! | list) ;
